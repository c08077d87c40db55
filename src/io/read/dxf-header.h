/* What the header of a DXF file says about its unit and its text. */
#pragma once

#include "io/read/dxf-record.h"

/* A zeroed one stands for a file without a header. */
typedef struct
{
  double unit;       /* in millimetres, or 0 if the file names none */
  char encoding[16]; /* as iconv names it, or "" */
} BtDxfHeader;

/* From the record of the HEADER section, which holds all its variables. */
BtDxfHeader bt_dxf_header_read (const BtDxfRecord *section);

/* Returns the name of a layer or a block as a new UTF-8 string. */
char *bt_dxf_header_decode (const BtDxfHeader *header, const BtDxfGroup *name);
