#pragma once

#include "Arrays.h"
#include "Operations.h"

/// All that a caller has given for one run, and what came of it.
struct SurfAdaptJob
{
  /// Throws what the core throws.
  void Run();

  /// Throws InputError if `which` is no SurfAdaptInput.
  void AddBlock(int which, std::string name);
  surfadapt::api::PolyMesh& LastBlock();

  std::string operation;
  surfadapt::library::Settings settings;
  SurfAdaptProgress progress = nullptr;
  void* progressContext = nullptr;
  SurfAdaptTriangulator triangulator = nullptr;
  void* triangulatorContext = nullptr;
  std::atomic<bool> isAborted{ false };

  bool hasRun = false;
  int status = SURFADAPT_OK;
  std::string error;
  surfadapt::api::Result result{ {}, surfadapt::api::MeshChange::Emptied, {} };
  std::vector<surfadapt::library::BlockViews> views;

private:
  bool Report(double fraction);
  surfadapt::api::Triangulator MakeTriangulator() const;

  surfadapt::api::Input input;
  std::optional<surfadapt::api::Input> geometry;
  bool isLastInGeometry = false;
  double fractionDone = 0;
};
