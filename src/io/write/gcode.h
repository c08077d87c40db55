/* G-code for a laser or a router, in the words that both grbl and LinuxCNC know. */
#pragma once

#include "io/write/writer.h"

extern const BtWriter bt_gcode_writer;
