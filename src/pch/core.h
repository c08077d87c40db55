/* Precompiled for speed alone. Each file still includes what it uses. */
#include <gio/gio.h>
#include <math.h>
#include <pango/pangocairo.h>
