/* Clocks for benchmarks, in milliseconds. */
#pragma once

#include <time.h>

static inline double
bt_test_clock (clockid_t clock)
{
  struct timespec time;

  clock_gettime (clock, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

/* Of all threads together. */
static inline double
bt_test_cpu_time (void)
{
  return bt_test_clock (CLOCK_PROCESS_CPUTIME_ID);
}
