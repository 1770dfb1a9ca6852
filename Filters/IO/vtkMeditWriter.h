/**
 * @class vtkMeditWriter
 * @brief Writes a Medit mesh (.mesh, .meshb) and its solution (.sol, .solb), as Mmg reads them.
 *
 * Line cells become Edges and vertex cells RequiredVertices. The cell arrays "medit:ridge",
 * "medit:corner" and "medit:required" mark Ridges, Corners and required entities. Dimension
 * defaults to 3, the only one that mmgs reads.
 *
 * @sa vtkMeditReader
 */

#ifndef vtkMeditWriter_h
#define vtkMeditWriter_h

#include "vtkMeshFileWriter.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

class VTKSURFADAPTFILTERS_EXPORT vtkMeditWriter : public vtkMeshFileWriter
{
public:
  static vtkMeditWriter* New();
  vtkTypeMacro(vtkMeditWriter, vtkMeshFileWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Whether NAME.sol holds only the point array "Metric", and NAME.fields.sol the others. The
   * default is on, as Mmg takes whatever is in NAME.sol for the metric.
   */
  vtkSetMacro(SeparateFields, bool);
  vtkGetMacro(SeparateFields, bool);
  vtkBooleanMacro(SeparateFields, bool);
  ///@}

  vtkMeditWriter(const vtkMeditWriter&) = delete;
  void operator=(const vtkMeditWriter&) = delete;

protected:
  vtkMeditWriter();
  ~vtkMeditWriter() override = default;

  std::unique_ptr<surfadapt::MeshFormat> MakeFormat() override;

private:
  bool SeparateFields = true;
};

#endif
