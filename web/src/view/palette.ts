const colours = ['#6fa3d8', '#e9b65c', '#dd8473', '#7dba96', '#a894d3', '#63bcc7', '#d993b8', '#b4bb68'];

export const cutColour = '#f3ead8';

/** After the chosen colours, hues a golden angle apart, which never repeat. */
export function colourAt(index: number): string {
  return colours.at(index) ?? `hsl(${Math.round(index * 137.5) % 360}, 45%, 66%)`;
}
