#include "Core/Formats/Files.h"

#include "Core/Base/Errors.h"

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <list>
#include <memory>

namespace surfadapt
{
namespace
{

namespace fs = std::filesystem;

struct Closer
{
  void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, Closer>;

void ThrowErrnoIf(bool hasFailed)
{
  if (hasFailed)
  {
    throw std::system_error(errno != 0 ? errno : EIO, std::generic_category());
  }
}

Stream Open(const fs::path& path, const char* mode)
{
#ifdef _WIN32
  // Narrow names are not in UTF-8 there, and the older runtime knows no "x" after the "b".
  const std::wstring wideMode(mode, mode + 2);
  Stream stream(_wfopen(path.c_str(), wideMode.c_str()));
#else
  Stream stream(std::fopen(path.c_str(), mode));
#endif
  ThrowErrnoIf(stream == nullptr);
  return stream;
}

/// A pipe could block for ever, and a device must not be replaced.
void RefuseSpecial(const fs::path& path, const std::string& name)
{
  if (fs::exists(path) && !fs::is_regular_file(path))
  {
    throw InputError("\"", name, "\" is a folder, a pipe or a device. Give the name of a file.");
  }
}

/// Follows links, also the one to a file that is yet to be made.
fs::path Resolved(fs::path path)
{
  constexpr int MaxLinks = 40;
  for (int links = 0; links < MaxLinks; ++links)
  {
    path = fs::weakly_canonical(path);
    if (!fs::is_symlink(path))
    {
      return path;
    }
    path = path.parent_path() / fs::read_symlink(path);
  }
  throw std::system_error(ELOOP, std::generic_category());
}

/// A file's new content under a temporary name beside it, removed again unless it is committed.
class Draft
{
public:
  Draft() = default;
  Draft(const Draft&) = delete;
  void operator=(const Draft&) = delete;

  ~Draft()
  {
    std::error_code ignored;
    fs::remove(temporary, ignored);
  }

  void Write(const File& file)
  {
    target = Resolved(fs::u8path(file.name));
    RefuseSpecial(target, file.name);
    const bool replaces = fs::exists(target);
    if (replaces)
    {
      // Renaming would replace a read-only file too.
      Open(target, "ab");
    }
    // The time and the address tell apart the drafts of all threads and processes.
    const fs::path candidate = target.parent_path() /
      Format(".surfadapt-", std::chrono::system_clock::now().time_since_epoch().count(), "-",
        reinterpret_cast<std::uintptr_t>(this));
    Stream stream = Open(candidate, "wbx");
    temporary = candidate;
    if (replaces)
    {
      // Some file systems have no permissions to set.
      std::error_code ignored;
      fs::permissions(temporary, fs::status(target).permissions(), ignored);
    }
    const std::size_t size = file.content.size();
    ThrowErrnoIf(std::fwrite(file.content.data(), 1, size, stream.get()) != size);
    ThrowErrnoIf(std::fclose(stream.release()) != 0);
  }

  void Commit()
  {
    fs::rename(temporary, target);
    temporary.clear();
  }

private:
  fs::path target;
  fs::path temporary;
};

} // namespace

File ReadFile(const std::string& name)
{
  try
  {
    const fs::path path = fs::u8path(name);
    RefuseSpecial(path, name);
    const Stream stream = Open(path, "rb");
    std::string content(fs::file_size(path), '\0');
    content.resize(std::fread(content.data(), 1, content.size(), stream.get()));
    ThrowErrnoIf(std::ferror(stream.get()) != 0);
    return { name, std::move(content) };
  }
  catch (const std::system_error& fault)
  {
    throw InputError("Cannot read \"", name, "\": ", fault.code().message(),
      ". Check the name and the permissions.");
  }
}

void WriteFiles(const std::vector<File>& files)
{
  auto file = files.begin();
  try
  {
    std::list<Draft> drafts;
    for (; file != files.end(); ++file)
    {
      drafts.emplace_back().Write(*file);
    }
    file = files.begin();
    for (Draft& draft : drafts)
    {
      draft.Commit();
      ++file;
    }
  }
  catch (const std::system_error& fault)
  {
    throw InputError("Cannot write \"", file->name, "\": ", fault.code().message(),
      ". Check the folder, the permissions and the free space.");
  }
}

} // namespace surfadapt
