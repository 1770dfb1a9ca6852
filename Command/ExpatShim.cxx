// Preloaded into pvpython, so that it reads VTK's XML files with appended data.
//
// VTK ends the XML part of such a file with a few short pieces, and expects each to be parsed at
// once. Expat 2.6, and Debian's patched 2.5, put that off until more has come, and VTK then feeds
// them the binary data. Long pieces are still put off, which is what guards against huge tokens.
#include <dlfcn.h>

namespace
{

constexpr int ShortPiece = 256;

template <typename Function>
Function* FromExpat(const char* name)
{
  return reinterpret_cast<Function*>(dlsym(dlopen("libexpat.so.1", RTLD_LAZY), name));
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int XML_Parse(void* parser, const char* text, int length, int isFinal)
{
  static auto* const parse = FromExpat<decltype(XML_Parse)>("XML_Parse");
  static auto* const setDeferral =
    FromExpat<unsigned char(void*, unsigned char)>("XML_SetReparseDeferralEnabled");
  if (setDeferral != nullptr)
  {
    setDeferral(parser, length > ShortPiece ? 1 : 0);
  }
  return parse(parser, text, length, isFinal);
}
