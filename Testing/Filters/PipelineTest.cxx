#include "vtkAnisotropicRemeshFilter.h"
#include "vtkBezierRefinementFilter.h"

#include "vtkNew.h"
#include "vtkPolyData.h"
#include "vtkSMPTools.h"
#include "vtkSphereSource.h"

#include <gtest/gtest.h>

namespace
{

TEST(Pipeline, RunsAgainWhenAPropertyChanges)
{
  vtkNew<vtkSphereSource> sphere;
  sphere->SetThetaResolution(16);
  sphere->SetPhiResolution(12);
  vtkNew<vtkBezierRefinementFilter> refine;
  refine->SetInputConnection(sphere->GetOutputPort());
  vtkNew<vtkAnisotropicRemeshFilter> remesh;
  remesh->SetInputConnection(refine->GetOutputPort());
  for (const vtkIdType target : { 500, 3000 })
  {
    remesh->SetTargetNumberOfTriangles(target);
    remesh->Update();
    EXPECT_NEAR(remesh->GetOutput()->GetNumberOfPolys(), target, 0.1 * target);
  }
  EXPECT_EQ(refine->GetOutput()->GetNumberOfPolys(), 4 * sphere->GetOutput()->GetNumberOfPolys());
}

TEST(Pipeline, LeavesTheThreadSettingsAlone)
{
  const std::string backend = vtkSMPTools::GetBackend();
  const int threads = vtkSMPTools::GetEstimatedNumberOfThreads();
  vtkNew<vtkSphereSource> sphere;
  vtkNew<vtkBezierRefinementFilter> refine;
  refine->SetInputConnection(sphere->GetOutputPort());
  refine->Update();
  EXPECT_EQ(backend, vtkSMPTools::GetBackend());
  EXPECT_EQ(threads, vtkSMPTools::GetEstimatedNumberOfThreads());
}

} // namespace
