#version 450
layout(constant_id = 0) const bool ENABLED = false;
layout(constant_id = 1) const int MODE = 0;
layout(constant_id = 2) const float SCALE = 0.0;
layout(binding = 0) buffer A { uint if_enabled; };
layout(binding = 1) buffer B { uint in_mode_two; };
layout(binding = 2) buffer C { uint if_scaled; };
layout(binding = 3) buffer D { uint if_not_initialized; };

bool is_first() { return gl_GlobalInvocationID.x == 0; }

void main() {
    if (ENABLED && is_first()) if_enabled = 1;
    switch (MODE) {
    case 2: in_mode_two = 1; break;
    default: break;
    }
    if (SCALE > 0.5) if_scaled = 1;
    bool undefined;
    if (undefined) if_not_initialized = 1;
}
