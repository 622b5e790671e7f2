#version 450
layout(constant_id = 0) const int BASE = 1;
layout(binding = 0) buffer Fixed { uint word; } constant[8];
layout(binding = 1) buffer Special { uint word; } specialized[8];
layout(binding = 2) buffer Passed { uint word; } passed[8];
layout(binding = 3) buffer Looped { uint word; } looped[8];
layout(binding = 4) buffer Given { uint word; } given[8];
layout(push_constant) uniform Push { int index; };

uint load(int element) { return passed[element].word; }

void main() {
    int once = 3;
    constant[once].word = load(2) + load(5);
    specialized[BASE * 2 + 1].word = given[index].word;
    for (int i = 0; i < 8; i++) looped[i].word = 0;
}
