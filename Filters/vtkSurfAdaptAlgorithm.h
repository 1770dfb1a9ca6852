/**
 * @class vtkSurfAdaptAlgorithm
 * @brief Base of SurfAdapt's algorithms: threads, progress, aborting and errors.
 *
 * The algorithms use every core by default, also where VTK's own default back end is sequential,
 * and give the same output on any number of threads. Bad input gives an error and an empty output.
 * Asked for one piece on each process of the global controller, they work together, and an error on
 * one process is the error of all.
 */

#ifndef vtkSurfAdaptAlgorithm_h
#define vtkSurfAdaptAlgorithm_h

#include "vtkPolyDataAlgorithm.h"
#include "vtkSurfAdaptFiltersModule.h" // For the export macro

namespace surfadapt
{
class Execution;
class Communicator;
} // namespace surfadapt

class VTKSURFADAPTFILTERS_EXPORT vtkSurfAdaptAlgorithm : public vtkPolyDataAlgorithm
{
public:
  vtkTypeMacro(vtkSurfAdaptAlgorithm, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The most threads to use. The default, 0, is all that VTK_SMP_MAX_THREADS allows.
   */
  vtkSetClampMacro(NumberOfThreads, int, 0, VTK_INT_MAX);
  vtkGetMacro(NumberOfThreads, int);
  ///@}

  vtkSurfAdaptAlgorithm(const vtkSurfAdaptAlgorithm&) = delete;
  void operator=(const vtkSurfAdaptAlgorithm&) = delete;

protected:
  vtkSurfAdaptAlgorithm() = default;
  ~vtkSurfAdaptAlgorithm() override = default;

  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
    vtkInformationVector* outputVector) override;

  /**
   * Does the work. Throws surfadapt::InputError on bad input.
   */
  virtual void Execute(vtkInformationVector** inputVector, vtkDataObject* output,
    const surfadapt::Communicator& communicator, const surfadapt::Execution& execution) = 0;

private:
  bool ReportProgress(double fraction);

  int NumberOfThreads = 0;
};

#endif
