/* Precompiled for speed alone. Each file still includes what it uses. */
#include <adwaita.h>
