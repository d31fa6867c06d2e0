#ifndef NEXT_ten_times
#define NEXT_five_times(...) __VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__
#define NEXT_ten_times(...) NEXT_five_times(__VA_ARGS__), NEXT_five_times(__VA_ARGS__)
#endif
