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

double Evaluate(vtkExprTkFunctionParser* parser, const Vec2& uv)
{
  parser->SetScalarVariableValue(0, uv.x());
  parser->SetScalarVariableValue(1, uv.y());
  return parser->GetScalarResult();
}

/// Rounding can put a point just beyond where a formula ends, as v = 0.1 is for sqrt(0.01 - v^2).
/// Returns the value at that end, or NaN if there is no end so near or the formula diverges there.
double ValueAtEnd(vtkExprTkFunctionParser* parser, const Vec2& uv)
{
  constexpr double Rounding = 16 * std::numeric_limits<double>::epsilon();
  for (int axis = 0; axis < 2; ++axis)
  {
    const auto beside = [&](double share)
    { return Evaluate(parser, uv + share * uv[axis] * Vec2::Unit(axis)); };
    const double below = beside(-Rounding);
    const double above = beside(Rounding);
    if (std::isfinite(below) != std::isfinite(above))
    {
      const double inwards = std::isfinite(above) ? Rounding : -Rounding;
      const double value = std::isfinite(above) ? above : below;
      // A logarithm changes as much over the first of these equal ratios as over the second.
      const double further = beside(1e4 * inwards);
      if (2 * std::abs(value - further) <= std::abs(further - beside(1e8 * inwards)))
      {
        return value;
      }
    }
  }
  return std::numeric_limits<double>::quiet_NaN();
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
    const double value = Evaluate(parsers[k], uv);
    point[k] = std::isfinite(value) ? value : ValueAtEnd(parsers[k], uv);
  }
  return point;
}

std::string FormulaSurface::CoordinateName(int coordinate) const
{
  return PropertyName(coordinate) + " \"" + parsers[coordinate]->GetFunction() + "\"";
}

} // namespace surfadapt::parametric
