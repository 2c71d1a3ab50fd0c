/* A solid's edges and faces, in sentences and tables. Corners go by their letters. */
#pragma once

#include "geometry/solid.h"
#include "text/table.h"
#include "text/typeset.h"

/* "It has 12 edges and 6 faces."; "" if it has neither. */
const char *words_solid(Typeset *set, const Solid *solid);
Table *table_of_edges(Typeset *set, const Region *region, const Solid *solid);
Table *table_of_faces(Typeset *set, const Solid *solid);

/* What it is, and on a second line, what is tight there. */
const char *words_edge(Typeset *set, const Region *region, const SolidEdge *edge, bool has_letters);
const char *words_face(Typeset *set, const SolidFace *face, bool has_letters);
