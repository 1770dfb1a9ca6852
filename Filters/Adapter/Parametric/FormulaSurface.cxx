#include "Adapter/Parametric/FormulaSurface.h"

#include "Core/Base/Errors.h"

#include "vtkCallbackCommand.h"

#include <string_view>

namespace surfadapt::parametric
{
namespace
{

/// The parser recurses once for each term.
constexpr std::size_t LongestFormula = 10000;

std::string PropertyName(int coordinate)
{
  return "XYZ"[coordinate] + std::string("Function");
}

/// VTK pastes a formula into a program, so comments, statements and loops could make that crash or
/// run for ever. Returns what is wrong, if anything.
std::string FindNonArithmetic(const std::string& formula)
{
  constexpr std::string_view Spaces = " \t\r\n";
  constexpr std::string_view Allowed =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.,+-*/^%()<>=!&|?:";
  std::string packed;
  for (std::size_t i = 0; i < formula.size(); ++i)
  {
    if (Allowed.find(formula[i]) != std::string_view::npos)
    {
      packed += formula[i];
    }
    else if (Spaces.find(formula[i]) == std::string_view::npos)
    {
      return "character " + std::to_string(i + 1) + " has no meaning here";
    }
  }
  for (const char* word : { "//", "/*", ":=", "while", "for", "repeat", "return" })
  {
    if (packed.find(word) != std::string::npos)
    {
      return std::string("\"") + word + "\" is not allowed";
    }
  }
  return packed.empty() ? "it is empty" : "";
}

/// Keeps the first diagnosis from the parser's report.
void KeepDiagnosis(vtkObject*, unsigned long, void* diagnosis, void* report)
{
  const std::string text = static_cast<const char*>(report);
  const std::size_t start = text.find("Msg: ");
  std::string& kept = *static_cast<std::string*>(diagnosis);
  if (kept.empty() && start != std::string::npos)
  {
    kept = text.substr(start + 5, text.find_first_of("\t\n", start) - start - 5);
  }
}

/// Returns what is wrong, if anything.
std::string Parse(vtkExprTkFunctionParser* parser, const std::string& formula)
{
  std::string diagnosis = FindNonArithmetic(formula);
  if (!diagnosis.empty())
  {
    return diagnosis;
  }
  vtkNew<vtkCallbackCommand> listener;
  listener->SetCallback(KeepDiagnosis);
  listener->SetClientData(&diagnosis);
  parser->AddObserver(vtkCommand::ErrorEvent, listener);
  parser->AddObserver(vtkCommand::WarningEvent, listener);
  parser->SetScalarVariableValue("u", 0);
  parser->SetScalarVariableValue("v", 0);
  // Later versions of VTK know pi, and refuse this harmlessly.
  parser->SetScalarVariableValue("pi", Pi);
  // The mesher decides whether a value that is not finite matters.
  parser->ReplaceInvalidValuesOn();
  parser->SetReplacementValue(std::numeric_limits<double>::quiet_NaN());
  parser->SetFunction(formula.c_str());
  const bool isScalar = parser->IsScalarResult() != 0;
  parser->RemoveObserver(listener);
  return isScalar ? "" : diagnosis.empty() ? "it is not one number" : diagnosis;
}

} // namespace

FormulaSurface::FormulaSurface(const std::array<const char*, 3>& formulas, const Box& itsDomain)
  : domain(itsDomain)
{
  for (int k = 0; k < 3; ++k)
  {
    const std::string formula = formulas[k] != nullptr ? formulas[k] : "";
    if (formula.size() > LongestFormula)
    {
      throw InputError("", PropertyName(k), " has ", formula.size(), " characters. Shorten it to ",
        LongestFormula, ".");
    }
    if (const std::string fault = Parse(parsers[k], formula); !fault.empty())
    {
      throw InputError("", PropertyName(k), " \"", formula, "\" does not parse: ", fault,
        ". Write one expression in u and v, as in the Calculator.");
    }
  }
}

Vec3 FormulaSurface::PointAt(const Vec2& uv) const
{
  Vec3 point;
  for (int k = 0; k < 3; ++k)
  {
    parsers[k]->SetScalarVariableValue(0, uv.x());
    parsers[k]->SetScalarVariableValue(1, uv.y());
    point[k] = parsers[k]->GetScalarResult();
  }
  return point;
}

std::string FormulaSurface::CoordinateName(int coordinate) const
{
  return PropertyName(coordinate) + " \"" + parsers[coordinate]->GetFunction() + "\"";
}

} // namespace surfadapt::parametric
