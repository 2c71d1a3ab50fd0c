/* The view of the problem's text: highlighted, in the rows' colours, with any mistake underlined.
 */
#pragma once

#include "app/document/cp-document.h"
#include "app/state/cp-appearance.h"
#include "app/state/cp-highlight.h"

#define CP_TYPE_EDITOR (cp_editor_get_type())
G_DECLARE_FINAL_TYPE(CpEditor, cp_editor, CP, EDITOR, GtkSourceView)

void cp_editor_attach(CpEditor *self, CpDocument *document, CpAppearance *appearance,
                      CpHighlight *highlight);
/* Puts the cursor at the mistake. */
void cp_editor_go_to_mistake(CpEditor *self);
