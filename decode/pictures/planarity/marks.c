#include "decode/pictures/planarity/marks.h"

enum { MOST_NAMES = 3000 };

void hd_marks_name(hd_marks *marks, hd_label label)
{
    HD_PUSH(&marks->texts, hd_string_copy(label.text));
    label.text = HD_LAST(&marks->texts);
    HD_PUSH(&marks->labels, label);
}

void hd_marks_square(hd_marks *marks, hd_xy at, double half_side, hd_style style, int set)
{
    const hd_xy corners[] = {{at.x - half_side, at.y - half_side},
                             {at.x + half_side, at.y - half_side},
                             {at.x + half_side, at.y + half_side},
                             {at.x - half_side, at.y + half_side}};
    hd_scene_area(marks->scene, corners, 4, style)->set = set;
}

void hd_marks_finish(hd_marks *marks)
{
    if (marks->labels.count <= MOST_NAMES)
        hd_labels_place(marks->scene, marks->labels.at, marks->labels.count);
    HD_CLEAR(&marks->labels);
    hd_strings_clear(&marks->texts);
}
