/* What Batten remembers between runs. The keys are in data/app.batten.Batten.gschema.xml. */
#pragma once

#include <gio/gio.h>

/* Borrowed; one object serves the whole process. */
GSettings *bt_preferences (void);
