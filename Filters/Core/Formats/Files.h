#pragma once

#include <string>
#include <vector>

namespace surfadapt
{

// Names are in UTF-8. Every fault is an InputError that names the file.

struct File
{
  std::string name;
  std::string content;
};

File ReadFile(const std::string& name);

/// Replaces no file until all the new ones are whole on the disk. Keeps links and permissions.
void WriteFiles(const std::vector<File>& files);

} // namespace surfadapt
