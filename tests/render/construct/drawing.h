/* Documents for the tests of constructions. */
#pragma once

#include "doc/edit.h"
#include "render/construct/site.h"
#include "support/curves.h"

/* A new document of one path, which it takes, with its sliding point at the parameter. */
static inline BtDocument *
drawing_of (BtPath *path, double parameter, BtOverlay shown)
{
  g_autoptr (BtPath) taken = path;
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtDocument) plain =
      bt_edit_add_shape (empty, &(BtShape){ .n_paths = 1, .paths = &taken });
  BtOverlays overlays = plain->overlays;

  overlays.parameter = parameter;
  overlays.shown = shown;
  return bt_edit_set_overlays (plain, overlays);
}

static inline BtSite
site_of (const BtDocument *document)
{
  return bt_site (document, document->shapes[0], 0);
}
