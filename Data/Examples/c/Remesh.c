/* Remeshes a tetrahedron, with a temperature on its points. */
#include <stdio.h>
#include <surfadapt.h>

int main(void)
{
  const double points[] = { 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 };
  const int32_t triangles[] = { 0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2 };
  const float temperatures[] = { 20, 30, 40, 50 };
  const double length = 0.1;
  const SurfAdaptArray arrays[] = {
    { SURFADAPT_POINTS, SURFADAPT_FLOAT64, points, .tuples = 4, .components = 3 },
    { SURFADAPT_POLYGONS, SURFADAPT_INT32, triangles, .tuples = 4, .components = 3 },
    { SURFADAPT_POINT_DATA, SURFADAPT_FLOAT32, temperatures, 4, 1, .name = "T" },
  };

  SurfAdaptJob* job = SurfAdaptCreateJob("AnisotropicRemesh");
  SurfAdaptSetNumbers(job, "TargetEdgeLength", &length, 1);
  for (int i = 0; i < 3; ++i)
  {
    SurfAdaptAddArray(job, &arrays[i]);
  }
  const int status = SurfAdaptRun(job);
  if (status == SURFADAPT_OK)
  {
    const SurfAdaptArray* made = SurfAdaptResultArray(job, 0, SURFADAPT_POLYGONS, 0);
    const SurfAdaptArray* carried = SurfAdaptResultArray(job, 0, SURFADAPT_POINT_DATA, 0);
    printf("%d triangles, and %s on %d points\n", (int)made->tuples, carried->name,
      (int)carried->tuples);
  }
  else
  {
    fprintf(stderr, "%s\n", SurfAdaptError(job));
  }
  SurfAdaptDestroyJob(job);
  return status;
}
