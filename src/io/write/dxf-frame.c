/* The least that strict readers ask of a DXF file besides its entities. */
#include "io/write/dxf-frame.h"

#include "io/number.h"

/* The handles that other objects refer to. */
enum
{
  NO_OWNER,
  MODEL_SPACE,
  PAPER_SPACE,
  ROOT_DICTIONARY,
  GROUP_DICTIONARY,
  PLOT_STYLE_DICTIONARY,
  NORMAL_PLOT_STYLE,
  FIRST_FREE_HANDLE,
};

#define INSUNITS_INCH 1
#define INSUNITS_MM 4
#define COLOUR_FOREGROUND 7

typedef struct
{
  const char *type, *subclass;
  guint handle;
} Table;

BtDxf
bt_dxf_init (GString *text, const BtWriteOptions *options)
{
  return (BtDxf){ text, options->dxf_version, options->unit, FIRST_FREE_HANDLE };
}

void
bt_dxf_put_text (BtDxf *dxf, int code, const char *value)
{
  g_string_append_printf (dxf->text, "%3d\n%s\n", code, value);
}

void
bt_dxf_put_integer (BtDxf *dxf, int code, int value)
{
  g_string_append_printf (dxf->text, "%3d\n%d\n", code, value);
}

void
bt_dxf_put_number (BtDxf *dxf, int code, double value)
{
  g_string_append_printf (dxf->text, "%3d\n", code);
  bt_append_exact (dxf->text, value == 0 ? 0 : value);
  g_string_append_c (dxf->text, '\n');
}

void
bt_dxf_put_point (BtDxf *dxf, int code, BtVec point)
{
  bt_dxf_put_number (dxf, code, point.x / bt_unit_millimetres (dxf->unit));
  bt_dxf_put_number (dxf, code + 10, point.y / bt_unit_millimetres (dxf->unit));
}

void
bt_dxf_put_point_3d (BtDxf *dxf, int code, BtVec point)
{
  bt_dxf_put_point (dxf, code, point);
  bt_dxf_put_number (dxf, code + 20, 0);
}

static void
put_handle (BtDxf *dxf, int code, guint handle)
{
  g_string_append_printf (dxf->text, "%3d\n%X\n", code, handle);
}

static void
open_section (BtDxf *dxf, const char *name)
{
  bt_dxf_put_text (dxf, 0, "SECTION");
  bt_dxf_put_text (dxf, 2, name);
}

static void
open_object (BtDxf *dxf, const char *type, guint handle, guint owner)
{
  bt_dxf_put_text (dxf, 0, type);
  put_handle (dxf, g_str_equal (type, "DIMSTYLE") ? 105 : 5, handle);
  put_handle (dxf, 330, owner);
}

/* Tables */

static Table
open_table (BtDxf *dxf, const char *type, const char *subclass, int n_records)
{
  Table table = { type, subclass, dxf->next_handle++ };

  bt_dxf_put_text (dxf, 0, "TABLE");
  bt_dxf_put_text (dxf, 2, type);
  put_handle (dxf, 5, table.handle);
  put_handle (dxf, 330, NO_OWNER);
  bt_dxf_put_text (dxf, 100, "AcDbSymbolTable");
  bt_dxf_put_integer (dxf, 70, n_records);
  return table;
}

static void
close_table (BtDxf *dxf)
{
  bt_dxf_put_text (dxf, 0, "ENDTAB");
}

static void
open_record (BtDxf *dxf, Table table, guint handle, const char *name)
{
  open_object (dxf, table.type, handle, table.handle);
  bt_dxf_put_text (dxf, 100, "AcDbSymbolTableRecord");
  bt_dxf_put_text (dxf, 100, table.subclass);
  bt_dxf_put_text (dxf, 2, name);
}

static void
open_flagged_record (BtDxf *dxf, Table table, const char *name)
{
  open_record (dxf, table, dxf->next_handle++, name);
  bt_dxf_put_integer (dxf, 70, 0);
}

static void
put_empty_table (BtDxf *dxf, const char *type)
{
  open_table (dxf, type, NULL, 0);
  close_table (dxf);
}

static void
put_line_types (BtDxf *dxf)
{
  static const char *const names[] = { "ByBlock", "ByLayer", "Continuous" };
  Table table = open_table (dxf, "LTYPE", "AcDbLinetypeTableRecord", G_N_ELEMENTS (names));

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      open_flagged_record (dxf, table, names[i]);
      bt_dxf_put_text (dxf, 3, names[i]);
      bt_dxf_put_integer (dxf, 72, 'A');
      bt_dxf_put_integer (dxf, 73, 0);
      bt_dxf_put_number (dxf, 40, 0);
    }
  close_table (dxf);
}

static void
put_layers (BtDxf *dxf, const GPtrArray *names)
{
  Table table = open_table (dxf, "LAYER", "AcDbLayerTableRecord", names->len);

  for (guint i = 0; i < names->len; i++)
    {
      open_flagged_record (dxf, table, names->pdata[i]);
      bt_dxf_put_integer (dxf, 62, COLOUR_FOREGROUND);
      bt_dxf_put_text (dxf, 6, "Continuous");
      put_handle (dxf, 390, NORMAL_PLOT_STYLE);
    }
  close_table (dxf);
}

static void
put_tables (BtDxf *dxf, const GPtrArray *layer_names)
{
  Table table;

  open_section (dxf, "TABLES");
  put_empty_table (dxf, "VPORT");
  put_line_types (dxf);
  put_layers (dxf, layer_names);

  open_flagged_record (dxf, open_table (dxf, "STYLE", "AcDbTextStyleTableRecord", 1), "Standard");
  bt_dxf_put_number (dxf, 40, 0);
  bt_dxf_put_number (dxf, 41, 1);
  bt_dxf_put_text (dxf, 3, "txt");
  close_table (dxf);

  put_empty_table (dxf, "VIEW");
  put_empty_table (dxf, "UCS");

  open_flagged_record (dxf, open_table (dxf, "APPID", "AcDbRegAppTableRecord", 1), "ACAD");
  close_table (dxf);

  table = open_table (dxf, "DIMSTYLE", "AcDbDimStyleTableRecord", 1);
  bt_dxf_put_text (dxf, 100, "AcDbDimStyleTable");
  open_flagged_record (dxf, table, "Standard");
  close_table (dxf);

  table = open_table (dxf, "BLOCK_RECORD", "AcDbBlockTableRecord", 2);
  open_record (dxf, table, MODEL_SPACE, "*Model_Space");
  open_record (dxf, table, PAPER_SPACE, "*Paper_Space");
  close_table (dxf);
  bt_dxf_put_text (dxf, 0, "ENDSEC");
}

/* Blocks and entities */

static void
open_owned_entity (BtDxf *dxf, const char *type, guint owner, const char *layer,
                   const char *subclass)
{
  open_object (dxf, type, dxf->next_handle++, owner);
  bt_dxf_put_text (dxf, 100, "AcDbEntity");
  if (owner == PAPER_SPACE)
    bt_dxf_put_integer (dxf, 67, 1);
  bt_dxf_put_text (dxf, 8, layer);
  bt_dxf_put_text (dxf, 100, subclass);
}

static void
put_block (BtDxf *dxf, const char *name, guint record)
{
  open_owned_entity (dxf, "BLOCK", record, "0", "AcDbBlockBegin");
  bt_dxf_put_text (dxf, 2, name);
  bt_dxf_put_integer (dxf, 70, 0);
  bt_dxf_put_point_3d (dxf, 10, bt_vec (0, 0));
  bt_dxf_put_text (dxf, 3, name);
  bt_dxf_put_text (dxf, 1, "");
  open_owned_entity (dxf, "ENDBLK", record, "0", "AcDbBlockEnd");
}

void
bt_dxf_open_entities (BtDxf *dxf, const GPtrArray *layer_names)
{
  if (dxf->version != BT_DXF_R12)
    {
      open_section (dxf, "CLASSES");
      bt_dxf_put_text (dxf, 0, "ENDSEC");
      put_tables (dxf, layer_names);
      open_section (dxf, "BLOCKS");
      put_block (dxf, "*Model_Space", MODEL_SPACE);
      put_block (dxf, "*Paper_Space", PAPER_SPACE);
      bt_dxf_put_text (dxf, 0, "ENDSEC");
    }
  open_section (dxf, "ENTITIES");
}

void
bt_dxf_open_entity (BtDxf *dxf, const char *type, const char *layer, const char *subclass)
{
  if (dxf->version == BT_DXF_R12)
    {
      bt_dxf_put_text (dxf, 0, type);
      bt_dxf_put_text (dxf, 8, layer);
    }
  else
    open_owned_entity (dxf, type, MODEL_SPACE, layer, subclass);
}

/* Objects and the header */

static void
open_dictionary (BtDxf *dxf, const char *type, guint handle, guint owner)
{
  open_object (dxf, type, handle, owner);
  bt_dxf_put_text (dxf, 100, "AcDbDictionary");
  bt_dxf_put_integer (dxf, 281, 1);
}

static void
put_entry (BtDxf *dxf, const char *name, guint handle)
{
  bt_dxf_put_text (dxf, 3, name);
  put_handle (dxf, 350, handle);
}

static void
put_objects (BtDxf *dxf)
{
  open_section (dxf, "OBJECTS");
  open_dictionary (dxf, "DICTIONARY", ROOT_DICTIONARY, NO_OWNER);
  put_entry (dxf, "ACAD_GROUP", GROUP_DICTIONARY);
  put_entry (dxf, "ACAD_PLOTSTYLENAME", PLOT_STYLE_DICTIONARY);
  open_dictionary (dxf, "DICTIONARY", GROUP_DICTIONARY, ROOT_DICTIONARY);

  open_dictionary (dxf, "ACDBDICTIONARYWDFLT", PLOT_STYLE_DICTIONARY, ROOT_DICTIONARY);
  put_entry (dxf, "Normal", NORMAL_PLOT_STYLE);
  bt_dxf_put_text (dxf, 100, "AcDbDictionaryWithDefault");
  put_handle (dxf, 340, NORMAL_PLOT_STYLE);
  open_object (dxf, "ACDBPLACEHOLDER", NORMAL_PLOT_STYLE, PLOT_STYLE_DICTIONARY);
  bt_dxf_put_text (dxf, 0, "ENDSEC");
}

/* R12 has no $INSUNITS of its own. Readers skip what they don't know, so it is written where the
 * usual guess of millimetres would be wrong. */
static void
put_header (BtDxf *dxf, BtBox bounds)
{
  gboolean is_r12 = dxf->version == BT_DXF_R12, in_inches = dxf->unit == BT_UNIT_INCH;

  open_section (dxf, "HEADER");
  bt_dxf_put_text (dxf, 9, "$ACADVER");
  bt_dxf_put_text (dxf, 1, is_r12 ? "AC1009" : "AC1015");
  if (!is_r12)
    {
      bt_dxf_put_text (dxf, 9, "$DWGCODEPAGE");
      bt_dxf_put_text (dxf, 3, "ANSI_1252");
      bt_dxf_put_text (dxf, 9, "$HANDSEED");
      put_handle (dxf, 5, dxf->next_handle);
      bt_dxf_put_text (dxf, 9, "$MEASUREMENT");
      bt_dxf_put_integer (dxf, 70, !in_inches);
    }
  if (!is_r12 || in_inches)
    {
      bt_dxf_put_text (dxf, 9, "$INSUNITS");
      bt_dxf_put_integer (dxf, 70, in_inches ? INSUNITS_INCH : INSUNITS_MM);
    }
  if (!bt_box_is_empty (bounds))
    {
      bt_dxf_put_text (dxf, 9, "$EXTMIN");
      bt_dxf_put_point_3d (dxf, 10, bounds.min);
      bt_dxf_put_text (dxf, 9, "$EXTMAX");
      bt_dxf_put_point_3d (dxf, 10, bounds.max);
    }
  bt_dxf_put_text (dxf, 0, "ENDSEC");
}

void
bt_dxf_finish (BtDxf *dxf, BtBox bounds)
{
  g_autoptr (GString) header = g_string_new (NULL);
  BtDxf front = *dxf;

  bt_dxf_put_text (dxf, 0, "ENDSEC");
  if (dxf->version != BT_DXF_R12)
    put_objects (dxf);
  bt_dxf_put_text (dxf, 0, "EOF");

  front.text = header;
  put_header (&front, bounds);
  g_string_prepend (dxf->text, header->str);
}
