#pragma once

#include "Translator/Part.h"

namespace surfadapt::occ
{

// Each takes a file's name and its content, and throws FileError if it is cut off or broken.

Document ReadStep(const std::string& name, const std::string& content);
Document ReadIges(const std::string& name, const std::string& content);
Document ReadBrep(const std::string& content);

} // namespace surfadapt::occ
