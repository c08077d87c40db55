/* DXF for tests, written as words: "0 LINE 10 1.5" is two groups. */
#pragma once

#include "io/read/reading.h"

#define HEADER(variables) "0 SECTION 2 HEADER " variables " 0 ENDSEC "
#define LAYERS(layers) "0 SECTION 2 TABLES 0 TABLE 2 LAYER " layers " 0 ENDTAB 0 ENDSEC "
#define BLOCKS(blocks) "0 SECTION 2 BLOCKS " blocks " 0 ENDSEC "
#define ENTITIES(entities) "0 SECTION 2 ENTITIES " entities " 0 ENDSEC 0 EOF"

/* Returns the file as a new string, with that line end. */
char *dxf_text (const char *words, const char *line_end);

Reading read_dxf (const char *words, const BtReadOptions *options);
Reading read_entities (const char *words);
