#version 150
uniform vec4 colour;
uniform sampler2D colours;
uniform bool scaled;
uniform bool disc;
uniform bool cut;
uniform float cutAt;
// Ambient, diffuse and specular strength.
uniform vec3 light;

in vec3 facing;
in float share;
in float nearness;

out vec4 pixel;

const vec3 LAMP = vec3(-0.33, 0.47, 0.82);
const vec3 HALFWAY = vec3(-0.173, 0.246, 0.954);

void main() {
  vec3 normal = facing;
  if (disc) {
    vec2 across = 2.0 * gl_PointCoord - 1.0;
    if (dot(across, across) > 1.0) {
      discard;
    }
    normal = vec3(across, sqrt(1.0 - dot(across, across)));
  }
  if (cut && nearness > cutAt) {
    discard;
  }
  vec3 base = scaled ? texture(colours, vec2(share, 0.5)).rgb : colour.rgb;
  if (light.y > 0.0 && dot(normal, normal) > 0.0) {
    // Both sides of a surface are lit alike.
    normal = normalize(normal.z < 0.0 ? -normal : normal);
    float shine = pow(max(dot(normal, HALFWAY), 0.0), 40.0);
    base = base * (light.x + light.y * max(dot(normal, LAMP), 0.0)) + light.z * shine;
  }
  pixel = vec4(base, colour.a);
}
