#version 450
layout(binding = 0) uniform Loaded { uint loaded; };
layout(binding = 1) buffer Stored { uint stored; };
layout(binding = 2) buffer Counted { uint counted; };
layout(binding = 3) buffer Measured { uint measured[]; };
layout(binding = 4) buffer Unused { uint unused; };
layout(set = 1, binding = 0) buffer Split { float whole; };

void never_called() { unused = 1; }
void count() { atomicAdd(counted, 1); }

void main() {
    stored = loaded + measured.length();
    count();
    modf(1.5 * gl_GlobalInvocationID.x, whole);
}
