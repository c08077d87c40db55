/* Ready answers for a BtMethod whose order and continuity don't depend on a degree. */
#pragma once

static inline int
bt_order_4 (int degree)
{
  return 4;
}
static inline int
bt_order_6 (int degree)
{
  return 6;
}
static inline const char *
bt_continuity_g0 (int degree)
{
  return "G⁰";
}
static inline const char *
bt_continuity_g1 (int degree)
{
  return "G¹";
}
static inline const char *
bt_continuity_g2 (int degree)
{
  return "G²";
}
