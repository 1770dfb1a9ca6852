#pragma once

#include "Core/Api/Options.h"
#include "Core/Api/Result.h"
#include "Core/Cad/Model.h"
#include "Core/Cad/Options.h"

namespace surfadapt::api
{

struct CadOptions : cad::MeshOptions
{
  CadOptions() { maxTriangles = OutputOptions().maxTriangles; }

  Precision precision = OutputOptions().precision;
};

/// One block of triangles, with all the arrays of docs/cad.md that hold numbers. The model's own
/// warnings come first. Throws InputError.
Result MeshCadModel(
  const cad::Model& model, const CadOptions& options = {}, const Execution& execution = {});

} // namespace surfadapt::api
