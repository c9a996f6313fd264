#pragma once

#include "ui/charts/marks.h"

namespace tailwise::ui {

/// Draws the genes in view with their exons and directions, in as many lanes as the area holds. Coding genes
/// get room first, and those that get none are counted.
void paintTrack(QPainter& painter, const GeneTrack& track, const Projection& projection, const QRectF& area,
                const Inks& inks);

}  // namespace tailwise::ui
