#include "vtkBezierPatchReader.h"

#include "Core/Formats/BptParser.h"
#include "Core/Formats/Files.h"
#include "IO/FirstPiece.h"

#include "vtkCellData.h"
#include "vtkDoubleArray.h"
#include "vtkErrorCode.h"
#include "vtkHigherOrderQuadrilateral.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkNew.h"
#include "vtkObjectFactory.h"
#include "vtkUnstructuredGrid.h"

using namespace surfadapt;

namespace
{

void Read(const char* name, vtkUnstructuredGrid* output)
{
  const std::vector<ControlNet> nets = ParseBpt({ ReadFile(name).content, name });
  vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  vtkNew<vtkDoubleArray> degrees;
  degrees->SetName("HigherOrderDegrees");
  degrees->SetNumberOfComponents(3);
  output->AllocateEstimate(Count(nets), 16);
  for (const ControlNet& net : nets)
  {
    std::vector<vtkIdType> ids(net.points.size());
    const int rowLength = net.degrees[0] + 1;
    for (Id i = 0; i < Count(net.points); ++i)
    {
      ids[vtkHigherOrderQuadrilateral::PointIndexFromIJK(i % rowLength, i / rowLength,
        net.degrees.data())] = points->InsertNextPoint(net.points[i].data());
    }
    output->InsertNextCell(VTK_BEZIER_QUADRILATERAL, Count(ids), ids.data());
    degrees->InsertNextTuple3(net.degrees[0], net.degrees[1], 0);
  }
  output->SetPoints(points);
  output->GetCellData()->SetHigherOrderDegrees(degrees);
}

} // namespace

vtkStandardNewMacro(vtkBezierPatchReader);

vtkBezierPatchReader::vtkBezierPatchReader()
{
  this->SetNumberOfInputPorts(0);
}

vtkBezierPatchReader::~vtkBezierPatchReader()
{
  delete[] this->FileName;
}

void vtkBezierPatchReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName != nullptr ? this->FileName : "(none)") << "\n";
}

int vtkBezierPatchReader::RequestInformation(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  outputVector->GetInformationObject(0)->Set(CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkBezierPatchReader::RequestData(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  const bool isRead = ReadFirstPiece(this, this->FileName, outputVector,
    [&] { Read(this->FileName, vtkUnstructuredGrid::GetData(outputVector)); });
  this->SetErrorCode(isRead ? vtkErrorCode::NoError : vtkErrorCode::UserError);
  return isRead ? 1 : 0;
}
