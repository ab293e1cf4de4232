#version 150
// A parallel projection about the focus. Depth is measured from the middle of the model.
uniform vec3 focus;
uniform mat3 view;
uniform vec3 scale;
uniform float depthShift;
uniform float widening;
uniform vec2 range;

in vec3 position;
in vec3 normal;
in float value;

out vec3 facing;
out float share;
out float nearness;

void main() {
  vec3 seen = view * (position + widening * normal - focus);
  facing = view * normal;
  share = (value - range.x) * range.y;
  nearness = seen.z + depthShift;
  gl_Position = vec4(vec3(seen.xy, nearness) * scale, 1.0);
}
