// next:omit
#include <stdint.h>
// next:end
typedef int64_t next_duration; // In nanoseconds.
