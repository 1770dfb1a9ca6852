#include "IO/CadFiles.h"

#include "Core/Base/Errors.h"
#include "Core/Cad/ModuleEntry.h"
#include "Core/Formats/Files.h"

#include <filesystem>
#include <map>
#include <mutex>

#if __has_include(<dlfcn.h>)
#include <dlfcn.h>
#endif

namespace surfadapt
{
namespace
{

struct Module
{
  cad::ModuleEntry entry = nullptr;
  std::string folder;
  /// Why there is no entry.
  std::string fault = "this build of SurfAdapt has no module for Open CASCADE. Install Open "
                      "CASCADE's development files (on Debian, libocct-data-exchange-dev), and "
                      "build SurfAdapt again";
};

/// It is never unloaded, since its models may live until the program ends. VTK's own locator finds
/// only libraries that were loaded globally, which those of a plugin are not.
Module LoadModule()
{
  Module module;
#if __has_include(<dlfcn.h>)
  Dl_info own{};
  if (dladdr(reinterpret_cast<void*>(&LoadModule), &own) == 0)
  {
    return module;
  }
  module.folder = (std::filesystem::path(own.dli_fname).parent_path() / "surfadapt-cad").string();
  const std::string file = module.folder + "/libSurfAdaptOpenCascade.so";
  if (void* library = dlopen(file.c_str(), RTLD_NOW | RTLD_LOCAL))
  {
    module.entry = reinterpret_cast<cad::ModuleEntry>(dlsym(library, cad::ModuleEntryName));
  }
  else if (std::error_code ignored; std::filesystem::exists(file, ignored))
  {
    module.fault = Format("the module for Open CASCADE does not load (", dlerror(),
      "). Install the libraries of Open CASCADE that it was built with");
  }
#endif
  return module;
}

/// The models that are in use, by their files' names and the hashes of their contents.
class OpenModels
{
public:
  using Key = std::pair<std::string, std::size_t>;

  std::shared_ptr<const cad::Model> Find(const Key& key)
  {
    const std::lock_guard lock(mutex);
    const auto found = models.find(key);
    return found != models.end() ? found->second.lock() : nullptr;
  }

  void Add(const Key& key, const std::shared_ptr<const cad::Model>& model)
  {
    const std::lock_guard lock(mutex);
    for (auto entry = models.begin(); entry != models.end();)
    {
      entry = entry->second.expired() ? models.erase(entry) : std::next(entry);
    }
    models[key] = model;
  }

private:
  std::mutex mutex;
  std::map<Key, std::weak_ptr<const cad::Model>> models;
};

} // namespace

std::shared_ptr<const cad::Model> ReadCadFile(const std::string& name, const Execution& execution)
{
  static const Module module = LoadModule();
  static OpenModels open;
  const OpenModels::Key key(name, std::hash<std::string>()(ReadFile(name).content));
  if (module.entry == nullptr)
  {
    throw InputError("Cannot read \"", name, "\": ", module.fault, ".");
  }
  if (std::shared_ptr<const cad::Model> known = open.Find(key))
  {
    return known;
  }
  const auto goesOn = [&]
  {
    try
    {
      execution.Report(0);
      return true;
    }
    catch (const Aborted&)
    {
      return false;
    }
  };
  cad::ReadingJob job{ name, module.folder, goesOn };
  module.entry(job);
  if (!job.error.empty())
  {
    throw InputError("The file \"", name, "\" ", job.error);
  }
  if (!job.model)
  {
    throw Aborted();
  }
  open.Add(key, job.model);
  return job.model;
}

} // namespace surfadapt
