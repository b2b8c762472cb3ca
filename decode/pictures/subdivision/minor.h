/* The picture of a no that rests on a minor. */
#ifndef HD_DECODE_PICTURES_SUBDIVISION_MINOR_H
#define HD_DECODE_PICTURES_SUBDIVISION_MINOR_H

#include "decode/pictures/scene.h"
#include "instances/subdivision/minor_record.h"

/* Shows the branch sets, and the kept hyperedges between them. The record has been judged. */
void hd_picture_minor(hd_scene *scene, const hd_minor_record *record,
                      const hd_hypergraph *hypergraph);

#endif
