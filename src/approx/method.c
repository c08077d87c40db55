/* The table of methods. */
#include "approx/method.h"

#include <glib/gi18n.h>

#include "geom/limits.h"

/* clang-format off */
#define METHODS(row)                 \
  row (bt_offset_cubic)              \
  row (bt_offset_arcs)               \
  row (bt_offset_ln)                 \
  row (bt_offset_quadratic_biarc)    \
  row (bt_offset_jacobi)             \
  row (bt_offset_parabola)           \
  row (bt_arcs_smooth)               \
  row (bt_arcs_biarc)                \
  row (bt_arcs_polygon)              \
  row (bt_quads_tangent)             \
  row (bt_circle_cubic)              \
  row (bt_circle_ln)                 \
  row (bt_circle_quadratic_biarc)    \
  row (bt_circle_c3_quartic)         \
  row (bt_circle_exact)

#define DECLARE(method) extern const BtMethod method;
#define LIST(method) &(method),

METHODS (DECLARE)

static const BtMethod *const table[] = { METHODS (LIST) NULL };
/* clang-format on */

const BtMethod *const *
bt_methods (void)
{
  return table;
}

const BtMethod *
bt_method_find (BtJob job, const char *name, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (const BtMethod *const *method = table; *method; method++)
    {
      if ((*method)->job != job)
        continue;
      if (!name || g_str_equal ((*method)->name, name))
        return *method;
      g_string_append_printf (known, "%s%s", known->len ? ", " : "", (*method)->name);
    }
  bt_fail (error, BT_ERROR_SETTING, _ ("“%s” is no method for %s; there are: %s"), name,
           bt_job_names[job], known->str);
  return NULL;
}

int
bt_method_degree (const BtMethod *method, int degree)
{
  return degree ? degree : method->degrees.preferred;
}
