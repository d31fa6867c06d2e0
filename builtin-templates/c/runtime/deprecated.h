#ifndef NEXT_DEPRECATED
#if defined(__GNUC__)
#define NEXT_DEPRECATED(message) __attribute__((__deprecated__(message)))
#else
#define NEXT_DEPRECATED(message)
#endif
#endif
