#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

// Every parser throws InputError with the file and the line.

/// The dimension follows from how many numbers the file has.
FileMesh ParseAmFmt(const FileView& file);

/// What follows the vertices of a face in a .faces file.
enum class FaceLayout
{
  /// FreeFem if every face is a triangle with three zeros before its last number.
  Automatic,
  /// The face's reference, then one for each edge. Edge k starts at vertex k.
  Modulef,
  /// Zeros, then the face's reference.
  FreeFem
};

/// Each edge with a reference other than 0 is listed once.
FileMesh ParsePointsAndFaces(const FileView& points, const FileView& faces, FaceLayout layout);

/// Adds the fields of a file with either the .bb or the .BB header.
void ParseBb(const FileView& file, FileMesh& mesh);

} // namespace surfadapt
