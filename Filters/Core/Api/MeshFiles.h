#pragma once

#include "Core/Api/ArrayNames.h"
#include "Core/Api/Input.h"
#include "Core/Api/Result.h"
#include "Core/Formats/MeshFormat.h"

// The readers and writers of meshes with solutions; see docs/files.md. Names are in UTF-8. Both
// functions throw InputError.

namespace surfadapt::api
{

struct ReadOptions
{
  /// A mesh, or a solution beside its mesh.
  std::string fileName;
  bool readSolution = true;
  /// Read in place of the solutions that have the mesh's name.
  std::string solutionFileName;
};

struct WriteOptions
{
  std::string fileName;
  bool writeSolution = true;
  /// 0 is 2 if every z is 0, else 3.
  Id dimension = Conversion().dimension;
  bool triangulate = false;
  bool mergePoints = false;
  /// Whether the input is appended pieces, whose common points have to be merged.
  bool isInPieces = false;
  std::string cellReferenceArray = ReferenceName;
};

/// One block, whose cells have offsets.
Result ReadMesh(const MeshFormat& format, const ReadOptions& options);

/// Writes an input of one block, and returns the warnings.
std::vector<std::string> WriteMesh(
  const Input& input, const MeshFormat& format, const WriteOptions& options);

} // namespace surfadapt::api
