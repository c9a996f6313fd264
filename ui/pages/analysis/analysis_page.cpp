#include "ui/pages/analysis/analysis_page.h"

#include <QBoxLayout>
#include <QPushButton>

#include "core/association/scan.h"
#include "core/table/files.h"
#include "core/workflow/analyses.h"
#include "core/workflow/runs.h"
#include "ui/display/format.h"
#include "ui/engine/collect.h"
#include "ui/pages/analysis/calls_panel.h"
#include "ui/pages/analysis/checks_panel.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/progress_strip.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::ui {
namespace {

/// A step's settings without those of the cohort and the design, which have pages of their own.
Fields ownFields(Step step, Study& study) {
  const Fields earlier = fieldsOf(Step::Select, study);
  const auto isAmong = [](const Fields& fields, const Field& field) {
    return std::any_of(fields.begin(), fields.end(),
                       [&](const Field& other) { return other.name.flag == field.name.flag; });
  };
  Fields fields = fieldsOf(step, study);
  std::erase_if(fields, [&](const Field& field) { return isAmong(earlier, field); });
  // A scan shows the sex with its genotype checks.
  if (step == Step::Scan)
    std::erase_if(fields, [&](const Field& field) { return field.edits(study.quality.sex); });
  for (Field& field : fields) {
    if (field.edits(study.quality.sex)) field.isAdvanced = true;
  }
  return fields;
}

}  // namespace

AnalysisTab::AnalysisTab(Session& open, Step step, const QString& explanation)
    : Page(open),
      step_(step),
      figures_(new Figures({tr("people selected"), tr("samples matched by ID"), tr("people to analyse")})),
      notes_(new NoteList(&open)),
      run_(new QPushButton(tr("Run the analysis"))),
      useGenotyped_(new QPushButton(tr("Analyse whoever has genotypes"))),
      testGenes_(new QPushButton(tr("Test the annotated genes"))),
      calls_(new CallsPanel(open)) {
  testGenes_->setObjectName("test-genes");
  testGenes_->setToolTip(
      tr("SKAT-O of each gene's rare losses of function and coding variants, with the synonymous ones as a "
         "control. The Genes tab has the settings."));
  testGenes_->setFont(makeFont(1.15));
  testGenes_->setMinimumSize(240, 38);
  testGenes_->hide();
  connect(testGenes_, &QPushButton::clicked, this, &AnalysisTab::testAnnotatedGenes);
  useGenotyped_->setObjectName("use-genotyped");
  useGenotyped_->setToolTip(tr("For a sample that was selected elsewhere. The study's own list is dropped."));
  useGenotyped_->hide();
  connect(useGenotyped_, &QPushButton::clicked, this, [this] {
    outcome->attempt(
        [this] { session.edit([](Study& study) { study.design.kind = DesignKind::Genotyped; }); });
  });
  run_->setObjectName("run");
  run_->setFont(makeFont(1.15));
  run_->setMinimumSize(240, 38);
  run_->setDefault(true);
  run_->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_Return));
  run_->setToolTip(run_->shortcut().toString(QKeySequence::NativeText));
  connect(run_, &QPushButton::clicked, this, [this] {
    calls_->setOpen(false);
    step_ == Step::Estimate ? estimate() : startAnalysis(running_, session, step_);
  });
  connect(&running_, &Job::stateChanged, this, &AnalysisTab::refreshContent);
  connect(&previewing_, &Job::stateChanged, this, [this] {
    if (previewing_.state() != Job::State::Failed) return;
    Notes problem;
    problem.add(previewing_.failure());
    notes_->setNotes(problem);
    figures_->setValues({});
    testGenes_->hide();
  });
  connect(&session, &Session::replaced, &running_, &Job::reset);
  picture->setSpacing(10);
  picture->addWidget(figures_);
  picture->addWidget(new Banner(Banner::Tone::Hint, explanation));
  picture->addWidget(notes_);
  auto* actions = new QHBoxLayout;
  actions->addWidget(run_);
  actions->addWidget(testGenes_);
  actions->addStretch();
  actions->addWidget(useGenotyped_);
  picture->addLayout(actions);
  picture->addWidget(new ProgressStrip(running_));

  addForm([step](Study& study) { return ownFields(step, study); });
  if (step == Step::Estimate) {
    picture->addWidget(estimates_ = new TablePanel(tr("Estimates"), true), 100);
    estimates_->hide();
    saveEstimates_ = addButton(tr("Save the estimates…"), "save-table",
                               [this] { saveTable("estimates", estimates_->table()); });
    saveEstimates_->setEnabled(false);
    connect(&session, &Session::replaced, estimates_, [this] {
      estimates_->hide();
      saveEstimates_->setEnabled(false);
    });
  }
  step == Step::Scan ? addChecks() : picture->addStretch(1);
  picture->insertWidget(0, calls_);
  // The table takes the place of the checks until the user has looked at it.
  connect(calls_, &CallsPanel::toggled, this, [this] {
    picture->setStretchFactor(calls_, calls_->isOpen() ? 100 : 0);
    if (checks_ != nullptr) checks_->setHidden(calls_->isOpen());
  });
  addHeading(tr("On a cluster"));
  clusterSpec_.analysis = static_cast<ClusterAnalysis>(static_cast<int>(step) - static_cast<int>(Step::Scan));
  addForm({[this] { return pick(clusterSpec_.fields(), {"chunks"}); },
           [this](const std::string& flag, const std::string& text) {
             pick(clusterSpec_.fields(), {flag})[0].set(text);
           }});
  cluster_ = addButton(tr("Export for cluster…"), "cluster", [this] { exportWorkflow(); });
}

void AnalysisTab::addChecks() {
  checks_ = new ChecksPanel(session, tableSaver());
  picture->insertWidget(0, checks_, 1);
  addHeading(tr("Genotype checks"));
  addForm([](Study& study) { return study.quality.fields(); });
}

bool AnalysisTab::needsGenotypes() const {
  const Study& study = session.study();
  return (step_ != Step::Exact || study.exact.countsFile.empty()) &&
         (step_ != Step::Estimate || study.estimate.expensive.empty());
}

void AnalysisTab::refreshContent() {
  const Study& study = session.study();
  const bool standsAlone = step_ == Step::Exact && !study.exact.countsFile.empty();
  const bool isReady =
      standsAlone
          ? guide(std::nullopt)
          : (needsGenotypes() && study.genotypes.files.empty() && !session.derived().obstacle(Need::Cohort)
                 ? guide(tr("Choose the genotypes at the right, or drop them on the window."))
                 : has(session.derived().obstacle(Need::Cohort) ? Need::Cohort : Need::Selection));
  run_->setEnabled(isReady && !running_.isRunning());
  testGenes_->setEnabled(run_->isEnabled());
  cluster_->setEnabled(isReady && needsGenotypes());
  if (!isReady) return;
  calls_->refresh();
  const Stages& stages = session.stages();
  const std::string key =
      identityOf(stages.selection.get()) + identityOf(stages.cohort.get()) +
      fingerprint(session.read([this](Study& own) { return ownFields(step_, own) + own.quality.fields(); }));
  if (key == std::exchange(key_, key)) return;
  previewed_ = stages;
  figures_->setVisible(needsGenotypes());
  needsGenotypes() ? preview() : (previewing_.reset(), notes_->setNotes({}));
}

void AnalysisTab::preview() {
  previewing_.start(
      [step = step_, study = session.study(), stages = previewed_](const Work& /*work*/) {
        return previewAnalysis(step, study, stages);
      },
      [this](const AnalysisPreview& found) {
        const Selection& selection = *previewed_.selection;
        figures_->setCaption(
            0, takesEveryone(selection.kind) ? tr("people in the model") : tr("people selected"));
        figures_->setValues(
            {showCount(takesEveryone(selection.kind) ? previewed_.cohort->size() : selection.picks.size()),
             showCount(found.matched), showCount(found.analysed)});
        // Many on the list lack genotypes, and many others have them.
        const bool isFromElsewhere = !takesEveryone(selection.kind) && !session.study().isLocked &&
                                     10 * found.analysed < 9 * selection.picks.size() &&
                                     10 * found.analysed < 9 * found.matched;
        Notes notes;
        if (isFromElsewhere)
          notes.warn(
              say("The genotypes are not those of this study's list: only %1 of the %2 people who have them "
                  "are on it. If the sample was selected elsewhere, analyse whoever has genotypes.",
                  found.analysed, found.matched));
        notes.append(found.notes);
        notes_->setNotes(notes);
        useGenotyped_->setVisible(isFromElsewhere);
        testGenes_->setVisible(
            found.isAnnotated &&
            (step_ == Step::Scan || (step_ == Step::Sets && session.study().sets.maskNames().empty())));
        if (checks_ != nullptr) checks_->follow(found.analysed);
      });
}

void AnalysisTab::testAnnotatedGenes() {
  const auto choose = [](Study& study) {
    if (study.sets.maskNames().empty()) study.sets.chooseUsual();
  };
  if (outcome->attempt([&] { session.edit(choose); })) startAnalysis(running_, session, Step::Sets);
}

void AnalysisTab::estimate() {
  running_.start(
      [study = session.choices(), stages = session.stages(), &open = session](const JobWork& work) {
        const AnalysisEvents events{{}, open.structureKeeper(work)};
        Findings found = collectResults(
            [&](const LineSink& sink, const Work& part) {
              return runAnalysis(Step::Estimate, study, stages, sink, events, part);
            },
            work);
        found.run = runOfEstimates(study, stages, found.results, {}, found.notes);
        found.withdrawn = study.withdrawn;
        return std::pair(fromLines(found.results->text() + '\n', {}), std::move(found));
      },
      [this](const std::pair<Table, Findings>& done) {
        Notes notes = done.second.notes;
        notes.append(session.addEstimates(done.second));
        estimates_->setTable(done.first);
        estimates_->show();
        notes_->setNotes(notes);
        saveEstimates_->setEnabled(true);
      });
}

void AnalysisTab::exportWorkflow() {
  const std::string folder = fromQString(askForFolder(this, tr("Folder for the workflow")));
  if (folder.empty()) return;
  requireDistinct(clusterFiles(folder), {fromQString(session.path())});
  writing.start(
      [study = session.study(), spec = clusterSpec_, folder](const Work& work) {
        return exportForCluster(study, spec, folder, work);
      },
      [this](const Notes& notes) { outcome->tell(qt(notes.text()).trimmed(), Banner::Tone::Information); });
}

View* makeAnalysisPage(Session& session) {
  return new TabbedView(
      session, AnalysisTab::tr("Kinds of analysis"),
      {{AnalysisTab::tr("Variants"),
        new AnalysisTab(session, Step::Scan,
                        AnalysisTab::tr("Tests one variant at a time, with a test that is valid for the way "
                                        "the people were selected."))},
       {AnalysisTab::tr("Genes"),
        new AnalysisTab(session, Step::Sets,
                        AnalysisTab::tr("Tests the rare variants of a gene together. Take the genes from a "
                                        "file, or from the variants' annotation."))},
       {AnalysisTab::tr("Exact tests"),
        new AnalysisTab(session, Step::Exact,
                        AnalysisTab::tr("Compares carriers between the tails, or between cases and controls. "
                                        "The p-values hold even with a handful of carriers."))},
       {AnalysisTab::tr("Estimates"),
        new AnalysisTab(
            session, Step::Estimate,
            AnalysisTab::tr(
                "A scan already gives the effects of its strong variants. This gives the same effect for any "
                "variant that you name, with its interval and the rest of its model."))}});
}

}  // namespace tailwise::ui
