// Remeshes a sphere with thin triangles along its equator, and saves it.
#include <vtkAnisotropicRemeshFilter.h>

#include <vtkDoubleArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkSphereSource.h>
#include <vtkXMLPolyDataWriter.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

int main(int argc, char* argv[])
{
  if (argc != 2)
  {
    std::cerr << "Usage: remesh OUTPUT.vtp\n";
    return EXIT_FAILURE;
  }

  vtkNew<vtkSphereSource> source;
  source->SetRadius(1);
  source->SetThetaResolution(32);
  source->SetPhiResolution(33);
  source->Update();
  vtkPolyData* sphere = source->GetOutput();

  // Three components are the edge lengths along x, y and z.
  vtkNew<vtkDoubleArray> sizes;
  sizes->SetName("Sizes");
  sizes->SetNumberOfComponents(3);
  for (vtkIdType i = 0; i < sphere->GetNumberOfPoints(); ++i)
  {
    const double height = std::abs(sphere->GetPoint(i)[2]);
    sizes->InsertNextTuple3(0.1, 0.1, 0.01 + 0.09 * height);
  }
  sphere->GetPointData()->AddArray(sizes);

  vtkNew<vtkAnisotropicRemeshFilter> remesher;
  remesher->SetInputData(sphere);
  remesher->SetMetricArrayName("Sizes");
  remesher->Update();

  // On bad input the filter reports a VTK error, and its output is empty.
  vtkPolyData* result = remesher->GetOutput();
  if (result->GetNumberOfPolys() == 0)
  {
    return EXIT_FAILURE;
  }
  std::cout << sphere->GetNumberOfPolys() << " triangles became " << result->GetNumberOfPolys()
            << ".\n";

  vtkNew<vtkXMLPolyDataWriter> writer;
  writer->SetInputData(result);
  writer->SetFileName(argv[1]);
  // Debian's ParaView cannot read the default, appended data.
  writer->SetDataModeToBinary();
  return writer->Write() == 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
