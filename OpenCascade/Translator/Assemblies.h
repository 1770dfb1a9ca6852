#pragma once

#include "Translator/Part.h"

#include <TDocStd_Document.hxx>

#include <map>

namespace surfadapt::occ
{

/// In UTF-8, and empty if the text is a placeholder.
std::string NameIn(const TCollection_ExtendedString& text);

/// Of faces and solids, wherever they are placed.
using ShapeNames = std::map<const TopoDS_TShape*, std::string>;

/// Sets the root and the appearances from what a STEP or IGES reader has transferred.
void ReadAssemblies(
  const Handle(TDocStd_Document) & transferred, const ShapeNames& names, Document& document);

} // namespace surfadapt::occ
