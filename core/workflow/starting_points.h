#pragma once

#include "core/workflow/power_tables.h"

namespace tailwise {

/// The study's effect, level, prices and sample as a question for the discordant designs: two tails of a
/// measurement, or cases and controls with the design's exposure if it has one.
DiscordantQuestion discordantQuestionOf(const Study& study, const PowerModel& model);

/// The same for the exact tests, which compare the two groups of the sample.
ExactPowerSpec exactQuestionOf(const Study& study, const PowerModel& model);

}  // namespace tailwise
