#pragma once

#include "core/annotation/annotation.h"

namespace tailwise {

/// A table with headings, such as VEP's or ANNOVAR's, regenie's annotation file, or SAIGE's group file.
void readAnnotationTable(const std::string& path, Annotations& annotations);

}  // namespace tailwise
