export { explorationSvg } from "./exploration";
