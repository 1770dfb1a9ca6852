/* The C interface, as a C program meets it. */
#include <surfadapt.h>

#include <stdio.h>
#include <string.h>

static int failures = 0;

#define EXPECT(condition) Expect(condition, #condition, __LINE__)

static void Expect(int holds, const char* condition, int line)
{
  if (!holds)
  {
    printf("Line %d: expected %s\n", line, condition);
    ++failures;
  }
}

static const double CubePoints[] = { 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1,
  0, 1, 1 };
static const int32_t CubeFaces[] = { 0, 3, 2, 1, 4, 5, 6, 7, 0, 1, 5, 4, 1, 2, 6, 5, 2, 3, 7, 6, 3,
  0, 4, 7 };

static int Add(SurfAdaptJob* job, int role, int type, const void* values, int tuples, int size)
{
  const SurfAdaptArray array = { role, type, values, tuples, size, .name = "given" };
  return SurfAdaptAddArray(job, &array);
}

static void SetNumber(SurfAdaptJob* job, const char* option, double number)
{
  SurfAdaptSetNumbers(job, option, &number, 1);
}

static void SetText(SurfAdaptJob* job, const char* option, const char* text)
{
  SurfAdaptSetTexts(job, option, &text, 1);
}

static SurfAdaptJob* JobOnCube(const char* operation)
{
  SurfAdaptJob* job = SurfAdaptCreateJob(operation);
  Add(job, SURFADAPT_POINTS, SURFADAPT_FLOAT64, CubePoints, 8, 3);
  Add(job, SURFADAPT_POLYGONS, SURFADAPT_INT32, CubeFaces, 6, 4);
  return job;
}

static SurfAdaptJob* Remeshing(double length)
{
  SurfAdaptJob* job = JobOnCube("AnisotropicRemesh");
  SetNumber(job, "TargetEdgeLength", length);
  return job;
}

static const SurfAdaptArray* Result(const SurfAdaptJob* job, int role)
{
  return SurfAdaptResultArray(job, 0, role, 0);
}

/* Runs and destroys the job. */
static int IsRefused(SurfAdaptJob* job, const char* words)
{
  const int isRefused = SurfAdaptRun(job) == SURFADAPT_BAD_INPUT &&
    strstr(SurfAdaptError(job), words) != NULL && Result(job, SURFADAPT_POINTS) == NULL;
  if (!isRefused)
  {
    printf("The error is \"%s\"\n", SurfAdaptError(job));
  }
  SurfAdaptDestroyJob(job);
  return isRefused;
}

static double VolumeOfResult(const SurfAdaptJob* job)
{
  const double* points = Result(job, SURFADAPT_POINTS)->values;
  const int32_t* corners = Result(job, SURFADAPT_POLYGONS)->values;
  double volume = 0;
  for (int64_t t = 0; t < Result(job, SURFADAPT_POLYGONS)->tuples; ++t, corners += 3)
  {
    const double *a = points + 3 * corners[0], *b = points + 3 * corners[1];
    const double* c = points + 3 * corners[2];
    for (int k = 0; k < 3; ++k)
    {
      volume += a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]) / 6;
    }
  }
  return volume;
}

static void TestRemeshingOnAnyThreads(void)
{
  SurfAdaptJob *all = Remeshing(0.03), *one = Remeshing(0.03);
  SetNumber(one, "NumberOfThreads", 1);
  EXPECT(SurfAdaptRun(all) == SURFADAPT_OK && SurfAdaptRun(one) == SURFADAPT_OK);
  EXPECT(SurfAdaptResultChange(all) == SURFADAPT_REBUILT && *SurfAdaptError(all) == 0);
  const SurfAdaptArray* points = Result(all, SURFADAPT_POINTS);
  const int64_t triangles = Result(all, SURFADAPT_POLYGONS)->tuples;
  const double wanted = 6 / (0.433 * 0.03 * 0.03);
  EXPECT(triangles > 0.9 * wanted && triangles < 1.1 * wanted);
  EXPECT(points->tuples == triangles / 2 + 2);
  EXPECT(VolumeOfResult(all) > 1 - 1e-9 && VolumeOfResult(all) < 1 + 1e-9);
  EXPECT(points->tuples == Result(one, SURFADAPT_POINTS)->tuples &&
    memcmp(points->values, Result(one, SURFADAPT_POINTS)->values, 24 * points->tuples) == 0);

  EXPECT(!SurfAdaptResultArray(all, 1, 0, 0) && !SurfAdaptResultArray(all, -1, 0, 0));
  EXPECT(!SurfAdaptResultArray(all, 0, 14, 0) && !SurfAdaptResultArray(all, 0, 0, 1));
  EXPECT(!SurfAdaptWarning(all, 0) && !SurfAdaptWarning(all, -1));
  EXPECT(SurfAdaptRun(all) == SURFADAPT_BAD_INPUT && strstr(SurfAdaptError(all), "has run"));
  SurfAdaptDestroyJob(all);
  SurfAdaptDestroyJob(one);
}

static void TestBadCells(void)
{
  const int64_t beyond[] = { 0, 1, 8 }, negative[] = { 0, -1, 2 }, offsets[] = { 0, 2, 5 };
  for (int role = SURFADAPT_VERTICES; role <= SURFADAPT_STRIPS; role += 2)
  {
    for (int fault = 0; fault < 3; ++fault)
    {
      SurfAdaptJob* job = SurfAdaptCreateJob("BezierRefinement");
      Add(job, SURFADAPT_POINTS, SURFADAPT_FLOAT64, CubePoints, 8, 3);
      Add(job, role, SURFADAPT_INT64, fault == 1 ? negative : beyond, 1, 3);
      Add(job, role + 1, SURFADAPT_INT64, offsets, fault == 2 ? 3 : 0, 1);
      EXPECT(IsRefused(job, fault == 2 ? "Correct the offsets" : "there are only 8 points"));
    }
  }
}

static void TestBadArrays(void)
{
  const char* bytes = (const char*)CubePoints;
  const struct
  {
    SurfAdaptArray array;
    const char* words;
  } cases[] = {
    { { 14, SURFADAPT_FLOAT64, bytes, 8, .components = 1 }, "no known role" },
    { { SURFADAPT_POINT_DATA, 11, bytes, 8, .components = 1 }, "no known type" },
    { { SURFADAPT_POINT_DATA, SURFADAPT_FLOAT64, NULL, 8, .components = 1 }, "no values" },
    { { SURFADAPT_POINT_DATA, SURFADAPT_FLOAT64, bytes + 1, 8, .components = 1 }, "aligned" },
    { { SURFADAPT_POINT_DATA, SURFADAPT_FLOAT64, bytes, 7, .components = 1 }, "7 tuples for 8" },
    { { SURFADAPT_POINT_DATA, SURFADAPT_FLOAT64, bytes, -8, .components = 1 }, "-8 tuples" },
    { { SURFADAPT_POINT_DATA, SURFADAPT_FLOAT64, bytes, 8, .components = 0 }, "0 components" },
    { { SURFADAPT_FIELD_DATA, SURFADAPT_INT8, bytes, INT64_MAX, .components = 4 }, "more values" },
    { { SURFADAPT_POINTS, SURFADAPT_FLOAT64, bytes, 8, .components = 3 }, "two arrays" },
    { { SURFADAPT_LINES, SURFADAPT_FLOAT64, bytes, 1, .components = 2 }, "wrong type" },
    { { SURFADAPT_LINES, SURFADAPT_OPAQUE, NULL, 1, .components = 2 }, "no numbers" },
    { { SURFADAPT_POINT_NUMBERS, SURFADAPT_INT32, bytes, 8, .components = 1 }, "64 bits" },
  };
  for (size_t i = 0; i < sizeof(cases) / sizeof(cases[0]); ++i)
  {
    SurfAdaptJob* job = Remeshing(0.5);
    SurfAdaptAddArray(job, &cases[i].array);
    EXPECT(IsRefused(job, cases[i].words));
  }
}

static void TestBadCalls(void)
{
  SurfAdaptJob* job = Remeshing(0.5);
  SetNumber(job, "TargetEdgeLenght", 1);
  EXPECT(IsRefused(job, "no option \"TargetEdgeLenght\". Use one of MetricArray,"));
  SetText(job = Remeshing(0.5), "SurfaceModel", "smooth");
  EXPECT(IsRefused(job, "one of bezier, hermite_diffuse, facets"));
  SetNumber(job = Remeshing(0.5), "SurfaceModel", 3);
  EXPECT(IsRefused(job, "SurfaceModel"));
  SurfAdaptSetNumbers(job = Remeshing(0.5), "Gradation", NULL, 1);
  EXPECT(IsRefused(job, "no values"));
  SurfAdaptAddArray(job = Remeshing(0.5), NULL);
  EXPECT(IsRefused(job, "NULL"));
  SurfAdaptAddBlock(job = Remeshing(0.5), 2, NULL);
  EXPECT(IsRefused(job, "no input 2"));
  SurfAdaptAddBlock(job = JobOnCube("CurvatureMetric"), SURFADAPT_GEOMETRY, NULL);
  EXPECT(IsRefused(job, "takes no Geometry"));
  EXPECT(IsRefused(Remeshing(-1), "TargetEdgeLength is -1"));
  EXPECT(IsRefused(JobOnCube("Remesh"), "Use one of AnisotropicRemesh"));
  EXPECT(IsRefused(JobOnCube(NULL), "no operation"));
  EXPECT(SurfAdaptRun(NULL) == SURFADAPT_NO_MEMORY && strstr(SurfAdaptError(NULL), "memory"));
}

struct Watch
{
  double last;
  double stopAt;
};

static int Watching(double fraction, void* context)
{
  struct Watch* watch = context;
  EXPECT(fraction >= watch->last && fraction <= 1);
  watch->last = fraction;
  return fraction > watch->stopAt;
}

static void TestProgressAndAbort(void)
{
  struct Watch whole = { 0, 1 }, part = { 0, 0.2 };
  SurfAdaptJob* jobs[] = { Remeshing(0.1), Remeshing(0.1), Remeshing(0.1) };
  SurfAdaptSetProgress(jobs[0], Watching, &whole);
  SurfAdaptSetProgress(jobs[1], Watching, &part);
  SurfAdaptAbort(jobs[2]);
  for (int i = 0; i < 3; ++i)
  {
    EXPECT(SurfAdaptRun(jobs[i]) == (i == 0 ? SURFADAPT_OK : SURFADAPT_ABORTED));
    EXPECT((Result(jobs[i], SURFADAPT_POINTS) != NULL) == (i == 0));
    SurfAdaptDestroyJob(jobs[i]);
  }
  EXPECT(whole.last == 1 && part.last > 0.2 && part.last < 1);
}

/* The context is the corner that all the triangles have. */
static int32_t Fan(const double* outline, int32_t count, int32_t* corners, void* context)
{
  EXPECT(count == 5 && outline[3] == 2);
  for (int32_t t = 0; t + 2 < count; ++t)
  {
    const int32_t triangle[] = { *(int32_t*)context, t + 1, t + 2 };
    memcpy(corners + 3 * t, triangle, sizeof(triangle));
  }
  return count - 2;
}

static SurfAdaptJob* JobOnPentagon(SurfAdaptTriangulator triangulator, int32_t* apex)
{
  static const double points[] = { 0, 0, 0, 2, 0, 0, 3, 1, 0, 1, 2, 0, -1, 1, 0 };
  static const int32_t corners[] = { 0, 1, 2, 3, 4 };
  SurfAdaptJob* job = SurfAdaptCreateJob("BezierRefinement");
  Add(job, SURFADAPT_POINTS, SURFADAPT_FLOAT64, points, 5, 3);
  Add(job, SURFADAPT_POLYGONS, SURFADAPT_INT32, corners, 1, 5);
  SurfAdaptSetTriangulator(job, triangulator, apex);
  return job;
}

static void TestTriangulator(void)
{
  int32_t first = 0, beyond = 5;
  SurfAdaptJob* job = JobOnPentagon(Fan, &first);
  EXPECT(SurfAdaptRun(job) == SURFADAPT_OK && Result(job, SURFADAPT_POLYGONS)->tuples == 4 * 3);
  SurfAdaptDestroyJob(job);
  EXPECT(IsRefused(JobOnPentagon(Fan, &beyond), "The triangulator gave"));
  EXPECT(IsRefused(JobOnPentagon(NULL, NULL), "has 5 corners"));
}

static void TestFiles(void)
{
  /* The name is not in ASCII, and the second writer has to replace the file. */
  const char* name = "cube \xc3\xa8.meshb";
  for (int triangulate = 0; triangulate < 2; ++triangulate)
  {
    SurfAdaptJob *writer = JobOnCube("MeditWriter"), *reader = SurfAdaptCreateJob("MeditReader");
    SetText(writer, "FileName", name);
    SetNumber(writer, "Triangulate", triangulate);
    SetText(reader, "FileName", name);
    EXPECT(SurfAdaptRun(writer) == SURFADAPT_OK && SurfAdaptRun(reader) == SURFADAPT_OK);
    EXPECT(memcmp(Result(reader, SURFADAPT_POINTS)->values, CubePoints, sizeof(CubePoints)) == 0);
    EXPECT(Result(reader, SURFADAPT_POLYGON_OFFSETS)->tuples == (triangulate ? 13 : 7));
    SurfAdaptDestroyJob(writer);
    SurfAdaptDestroyJob(reader);
  }
}

int main(void)
{
  EXPECT(SurfAdaptInterfaceVersion() == SURFADAPT_INTERFACE_VERSION);
  TestRemeshingOnAnyThreads();
  TestBadCells();
  TestBadArrays();
  TestBadCalls();
  TestProgressAndAbort();
  TestTriangulator();
  TestFiles();
  printf("SurfAdapt %s: %d failures\n", SurfAdaptVersion(), failures);
  return failures > 0;
}
