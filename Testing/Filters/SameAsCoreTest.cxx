#include "Core/Api/Filters.h"
#include "vtkAnisotropicRemeshFilter.h"
#include "vtkBezierRefinementFilter.h"
#include "vtkCurvatureMetricFilter.h"
#include "vtkHessianMetricFilter.h"
#include "vtkMetricQualityFilter.h"
#include "vtkSurfaceFeaturesFilter.h"

#include "vtkBitArray.h"
#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkDoubleArray.h"
#include "vtkFloatArray.h"
#include "vtkIdTypeArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"
#include "vtkPolyData.h"
#include "vtkSOADataArrayTemplate.h"
#include "vtkSphereSource.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

void ExpectSameBits(vtkAbstractArray* array, const api::Array& expected)
{
  SCOPED_TRACE(expected.name);
  ASSERT_EQ(array->GetNumberOfComponents(), expected.Components());
  ASSERT_EQ(array->GetNumberOfTuples(), expected.TupleCount());
  expected.Visit(
    [&](const auto* values)
    {
      ASSERT_EQ(array->GetDataTypeSize(), sizeof(*values));
      EXPECT_EQ(
        std::memcmp(array->GetVoidPointer(0), values, sizeof(*values) * expected.ValueCount()), 0);
    });
}

void ExpectSameArrays(vtkFieldData* arrays, const std::vector<api::Array>& expected)
{
  ASSERT_EQ(arrays->GetNumberOfArrays(), Count(expected));
  for (Id i = 0; i < Count(expected); ++i)
  {
    EXPECT_EQ(arrays->GetArrayName(i), expected[i].name);
    ExpectSameBits(arrays->GetAbstractArray(i), expected[i]);
  }
}

void ExpectSameCells(vtkCellArray* cells, const api::Cells& expected)
{
  EXPECT_EQ(cells->GetNumberOfCells(), expected.CellCount());
  std::vector<double> points(cells->GetNumberOfConnectivityIds());
  for (Id i = 0; i < Count(points); ++i)
  {
    points[i] = cells->GetConnectivityArray()->GetComponent(i, 0);
  }
  EXPECT_EQ(points, expected.connectivity.ToDoubles());
}

/// An open cap of a sphere with arrays, both as VTK and as the core hold it.
class SameAsCore : public testing::Test
{
protected:
  SameAsCore()
  {
    vtkNew<vtkSphereSource> sphere;
    sphere->SetThetaResolution(20);
    sphere->SetPhiResolution(12);
    sphere->SetEndPhi(120);
    sphere->Update();
    data->ShallowCopy(sphere->GetOutput());
    const Id pointCount = static_cast<Id>(data->GetNumberOfPoints());
    const Id cellCount = static_cast<Id>(data->GetNumberOfCells());
    field->SetName("field");
    for (Id p = 0; p < pointCount; ++p)
    {
      field->InsertNextValue(std::sin(5 * data->GetPoint(p)[0]));
    }
    data->GetPointData()->SetScalars(field);
    vtkNew<vtkIdTypeArray> ids;
    ids->SetName("ids");
    for (Id cell = 0; cell < cellCount; ++cell)
    {
      ids->InsertNextValue(VTK_ID_MAX - cell);
    }
    data->GetCellData()->AddArray(ids);

    const auto floats = [](vtkDataArray* array)
    { return vtkFloatArray::SafeDownCast(array)->GetPointer(0); };
    vtkDataArray* corners = data->GetPolys()->GetConnectivityArray();
    mesh = { api::Array::View("", floats(data->GetPoints()->GetData()), pointCount, 3),
      api::Array::Generate<Id>(
        "", cellCount, 3, {}, [&](Id t, Id k) { return corners->GetComponent(3 * t + k, 0); }) };
    mesh.pointArrays = { api::Array::View(
                           "Normals", floats(data->GetPointData()->GetNormals()), pointCount, 3),
      api::Array::View("field", field->GetPointer(0), pointCount) };
    mesh.pointArrays[1].attributes = api::attribute::Scalars;
    mesh.cellArrays = { api::Array::View("ids", ids->GetPointer(0), cellCount) };
  }

  vtkPolyData* OutputOf(vtkPolyDataAlgorithm* filter)
  {
    filter->SetInputData(data);
    filter->Update();
    return filter->GetOutput();
  }

  void ExpectSame(vtkPolyDataAlgorithm* filter, const api::Result& result)
  {
    SCOPED_TRACE(filter->GetClassName());
    vtkPolyData* output = OutputOf(filter);
    const api::PolyMesh& expected = result.blocks.at(0);
    ASSERT_GT(output->GetNumberOfCells(), 0);
    ExpectSameBits(output->GetPoints()->GetData(), expected.points);
    ExpectSameCells(output->GetVerts(), expected.vertices);
    ExpectSameCells(output->GetLines(), expected.lines);
    ExpectSameCells(output->GetPolys(), expected.polygons);
    ExpectSameArrays(output->GetPointData(), expected.pointArrays);
    ExpectSameArrays(output->GetCellData(), expected.cellArrays);
    ExpectSameArrays(output->GetFieldData(), expected.fieldArrays);
  }

  vtkNew<vtkPolyData> data;
  vtkNew<vtkDoubleArray> field;
  api::PolyMesh mesh;
};

TEST_F(SameAsCore, WithTheDefaults)
{
  ExpectSame(vtkNew<vtkAnisotropicRemeshFilter>(), api::Remesh(mesh));
  ExpectSame(vtkNew<vtkBezierRefinementFilter>(), api::Refine(mesh));
  ExpectSame(vtkNew<vtkCurvatureMetricFilter>(), api::CurvatureMetric(mesh));
  ExpectSame(vtkNew<vtkHessianMetricFilter>(), api::HessianMetric(mesh));
  ExpectSame(vtkNew<vtkMetricQualityFilter>(), api::MetricQuality(mesh));
  ExpectSame(vtkNew<vtkSurfaceFeaturesFilter>(), api::SurfaceFeatures(mesh));
}

TEST_F(SameAsCore, WithOtherOptions)
{
  vtkNew<vtkAnisotropicRemeshFilter> filter;
  filter->SetTargetEdgeLength(0.06);
  filter->SetSurfaceModelToHermiteDiffuse();
  filter->PreserveBoundaryOn();
  filter->SetOutputPointsPrecision(vtkAlgorithm::DOUBLE_PRECISION);
  api::RemeshOptions options;
  options.metric.edgeLength = 0.06;
  options.surfaceModel = SurfaceKind::HermiteDiffuse;
  options.preserveBoundary = true;
  options.output.precision = api::Precision::Double;
  ExpectSame(filter, api::Remesh(mesh, options));
}

TEST_F(SameAsCore, ForArraysThatAreNotStoredPlainly)
{
  vtkNew<vtkSOADataArrayTemplate<double>> byComponent;
  byComponent->DeepCopy(field);
  byComponent->SetName("by component");
  vtkNew<vtkBitArray> bits;
  bits->SetName("bits");
  for (vtkIdType cell = 0; cell < data->GetNumberOfCells(); ++cell)
  {
    bits->InsertNextValue(cell % 3 == 0 ? 1 : 0);
  }
  data->GetPointData()->AddArray(byComponent);
  data->GetCellData()->AddArray(bits);
  const vtkNew<vtkBezierRefinementFilter> filter;
  vtkPolyData* output = OutputOf(filter);
  const api::PolyMesh expected = api::Refine(mesh).blocks.at(0);
  ExpectSameBits(output->GetPointData()->GetArray("by component"), expected.pointArrays[1]);
  auto* newBits = vtkBitArray::SafeDownCast(output->GetCellData()->GetArray("bits"));
  ASSERT_NE(newBits, nullptr);
  ASSERT_EQ(newBits->GetNumberOfValues(), expected.CellCount());
  for (Id t = 0; t < expected.CellCount(); ++t)
  {
    const vtkIdType cell = VTK_ID_MAX - expected.cellArrays[0].Data<vtkIdType>()[t];
    ASSERT_EQ(newBits->GetValue(t), bits->GetValue(cell));
  }
}

} // namespace
} // namespace surfadapt
