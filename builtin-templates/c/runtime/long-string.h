// ISO C promises string literals of only 4095 bytes.
#ifndef NEXT_LONG_STRING
#if defined(__GNUC__)
#define NEXT_LONG_STRING __extension__
#else
#define NEXT_LONG_STRING
#endif
#endif
