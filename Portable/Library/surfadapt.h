/* SurfAdapt's filters for C, and for any language that can call it; see docs/c-interface.md.
 *
 * A job is one run of one operation. Create it, give it options and arrays, run it, read the
 * result and destroy it. Jobs share nothing, so several may run at once. All text is UTF-8.
 *
 * The first failure of a job stays, and later calls do nothing but return it. So it is enough to
 * check what SurfAdaptRun returns.
 */

#ifndef SURFADAPT_H
#define SURFADAPT_H

#include <stdint.h>

/* Goes up only when a program built for the one before would break. */
#define SURFADAPT_INTERFACE_VERSION 1

#if defined(SURFADAPT_BUILDING) && defined(_WIN32)
#define SURFADAPT_API __declspec(dllexport)
#elif defined(SURFADAPT_BUILDING)
#define SURFADAPT_API __attribute__((visibility("default")))
#else
#define SURFADAPT_API
#endif

/* NOLINTBEGIN(modernize-use-using) */
#ifdef __cplusplus
extern "C"
{
#endif

  /* What the functions that return a status return. */
  enum SurfAdaptStatus
  {
    SURFADAPT_OK,
    SURFADAPT_BAD_INPUT,
    SURFADAPT_ABORTED,
    SURFADAPT_NO_MEMORY,
    /* A fault of the library. */
    SURFADAPT_INTERNAL_ERROR
  };

  enum SurfAdaptType
  {
    SURFADAPT_INT8,
    SURFADAPT_UINT8,
    SURFADAPT_INT16,
    SURFADAPT_UINT16,
    SURFADAPT_INT32,
    SURFADAPT_UINT32,
    SURFADAPT_INT64,
    SURFADAPT_UINT64,
    SURFADAPT_FLOAT32,
    SURFADAPT_FLOAT64,
    /* Strings, or whatever else only the caller can hold. The values are NULL, or for an array that
     * is to mark subdomains, doubles that are equal where the caller's values are. */
    SURFADAPT_OPAQUE
  };

  /* What an array is in its block. Cells are numbered through the vertices, lines, polygons and
   * strips. Their indices are INT32 or INT64, and each tuple is a cell unless there are offsets:
   * where each cell starts, and where the last one ends, in the same type. */
  enum SurfAdaptRole
  {
    SURFADAPT_POINTS,
    SURFADAPT_VERTICES,
    SURFADAPT_VERTEX_OFFSETS,
    SURFADAPT_LINES,
    SURFADAPT_LINE_OFFSETS,
    SURFADAPT_POLYGONS,
    SURFADAPT_POLYGON_OFFSETS,
    SURFADAPT_STRIPS,
    SURFADAPT_STRIP_OFFSETS,
    /* INT64: the numbers by which messages call the points and the cells, if not their indices. */
    SURFADAPT_POINT_NUMBERS,
    SURFADAPT_CELL_NUMBERS,
    /* A block has any number of these three. */
    SURFADAPT_POINT_DATA,
    SURFADAPT_CELL_DATA,
    SURFADAPT_FIELD_DATA
  };

  /* Bits. */
  enum SurfAdaptAttribute
  {
    /* The field to adapt to if none is named. */
    SURFADAPT_SCALARS = 1,
    SURFADAPT_NORMALS = 2,
    /* Dropped when the mesh changes. */
    SURFADAPT_GLOBAL_IDS = 4,
    /* Numbers of points or cells: coincident points differ in them without a seam. */
    SURFADAPT_NUMBERING = 8
  };

  /* What an array of a result holds. */
  enum SurfAdaptContent
  {
    SURFADAPT_NEW_VALUES,
    /* The caller's own values, at the same address. */
    SURFADAPT_SAME_VALUES,
    /* For an opaque origin: an INT32 for each tuple, the index of the origin's tuple to take. */
    SURFADAPT_ORIGIN_TUPLES
  };

  /* What became of the input's mesh. */
  enum SurfAdaptChange
  {
    /* It had no polygon with an area, or there is no result. */
    SURFADAPT_EMPTIED,
    /* Arrays were added to the caller's points and cells. */
    SURFADAPT_UNCHANGED,
    /* The points are FLOAT32 or FLOAT64, and the cells INT32. */
    SURFADAPT_REBUILT
  };

  enum SurfAdaptInput
  {
    SURFADAPT_INPUT,
    SURFADAPT_GEOMETRY
  };

  /* Tuples of one type, one after the other, aligned for that type. */
  typedef struct SurfAdaptArray
  {
    int32_t role;
    int32_t type;
    const void* values;
    int64_t tuples;
    int32_t components;
    uint32_t attributes;
    /* May be NULL. */
    const char* name;
    /* Only in a result: the index, among the block's given arrays of this role, of the one that it
     * comes from, or -1. */
    int32_t origin;
    int32_t content;
  } SurfAdaptArray;

  typedef struct SurfAdaptJob SurfAdaptJob;

  /* Both callbacks are called on the thread that runs the job. */

  /* Is told the fraction done, which never falls. Returns 0 to go on, and else aborts the job. */
  typedef int (*SurfAdaptProgress)(double fraction, void* context);

  /* Divides a polygon of `count` points into at most count - 2 triangles that face as it does.
   * Writes three indices into the outline for each, and returns their number: 0 if it finds none.
   * A negative number aborts the job. */
  typedef int32_t (*SurfAdaptTriangulator)(
    const double* outline, int32_t count, int32_t* corners, void* context);

  /* The SURFADAPT_INTERFACE_VERSION of the library, and its release, such as "0.1.0". */
  SURFADAPT_API int SurfAdaptInterfaceVersion(void);
  SURFADAPT_API const char* SurfAdaptVersion(void);

  /* The operation has its name in ParaView, such as "AnisotropicRemesh". Returns NULL only for lack
   * of memory, which all the functions take as a job that failed so. */
  SURFADAPT_API SurfAdaptJob* SurfAdaptCreateJob(const char* operation);
  SURFADAPT_API void SurfAdaptDestroyJob(SurfAdaptJob* job);

  /* Options have the names and the units of the properties in docs/reference.md, and are copied.
   * A switch is 0 or 1, and a choice its number or its text. An array is its name, which "POINTS"
   * or "CELLS" may precede; an empty name is none. */
  SURFADAPT_API int SurfAdaptSetNumbers(
    SurfAdaptJob* job, const char* option, const double* numbers, int32_t count);
  SURFADAPT_API int SurfAdaptSetTexts(
    SurfAdaptJob* job, const char* option, const char* const* texts, int32_t count);

  /* Starts a block of a SurfAdaptInput. The name is for messages, and may be NULL. */
  SURFADAPT_API int SurfAdaptAddBlock(SurfAdaptJob* job, int input, const char* name);
  /* Adds to the block that was started last, or to a first one of the input. The values are not
   * copied, and never changed. They must stay until the result has been read. */
  SURFADAPT_API int SurfAdaptAddArray(SurfAdaptJob* job, const SurfAdaptArray* array);

  SURFADAPT_API int SurfAdaptSetProgress(SurfAdaptJob* job, SurfAdaptProgress call, void* context);
  /* Without one, polygons of more than four corners are refused. */
  SURFADAPT_API int SurfAdaptSetTriangulator(
    SurfAdaptJob* job, SurfAdaptTriangulator call, void* context);

  /* Runs the job, once. No thread of it outlives the call. */
  SURFADAPT_API int SurfAdaptRun(SurfAdaptJob* job);
  /* Stops the job soon, or before it starts. Alone among these functions, it may be called while
   * the job runs: from another thread, or from a signal handler. */
  SURFADAPT_API void SurfAdaptAbort(SurfAdaptJob* job);

  /* All that follows belongs to the job, and stays until that is destroyed. */

  /* The cause and the cure of the failure, or "". */
  SURFADAPT_API const char* SurfAdaptError(const SurfAdaptJob* job);
  /* NULL after the last. */
  SURFADAPT_API const char* SurfAdaptWarning(const SurfAdaptJob* job, int32_t index);

  /* A SurfAdaptChange. */
  SURFADAPT_API int SurfAdaptResultChange(const SurfAdaptJob* job);
  /* The result has a block for each of the input, and a reader's has one. Index 0 is the only array
   * of most roles. NULL if there is no such array, as for offsets that are not needed. */
  SURFADAPT_API const SurfAdaptArray* SurfAdaptResultArray(
    const SurfAdaptJob* job, int32_t block, int32_t role, int32_t index);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-use-using) */

#endif
