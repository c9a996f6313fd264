#pragma once

#include "core/power/closed_form.h"
#include "core/study/study.h"

/// How a study is changed, in the window and on the command line alike.
namespace tailwise {

/// Changes a study, and returns those of its fields whose values the user gave.
using Change = std::function<Fields(Study&)>;

struct EditRules {
  /// Whether another model calls for another list. Otherwise the same people are analysed for it.
  bool selectsOnModel = false;
  /// In the window, the list follows the seed and the IDs too, the design follows the kind of a described
  /// trait, and a locked list is not given up.
  bool isInteractive = false;
  /// Whether an effect in the units of the earlier trait is restated. `earlierModel` saves making that model.
  bool carriesEffect = true;
  const PowerModel* earlierModel = nullptr;
  /// Called once the choices stand, with the earlier study. It may read another cohort into the study, and
  /// returns whether it carried the list over to it.
  std::function<bool(const Study&)> readCohort;
};

/// Applies the change and all that follows from it: it clears settings that belonged to the earlier trait,
/// reads the design's files, and drops a list that no longer fits. If it throws, the study is half changed.
Notes editStudy(Study& study, const Change& change, const EditRules& rules);

/// A change that does what the remedy says.
Fields applyRemedy(const Remedy& remedy, Study& study);
/// The text of its button.
std::string titleOf(const Remedy& remedy);

/// For a study whose table has been replaced: takes out of the choices what names a column that is gone, and
/// says so.
Notes fitChoicesToTable(Study& study);

}  // namespace tailwise
