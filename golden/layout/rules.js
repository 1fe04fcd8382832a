// The checks of the layout. Each gives a line of text for every fault that it finds.

import { PUBLIC_API } from "./design.js";

/** They call each other, as the constructs of the language contain each other. */
const PARTS_OF_A_PHASE = ["expressions", "statements", "declarations"];

export const describeImport = ({ file, target }) => `${file} imports ${target}`;

export const topFolderOf = (path) => path.split("/")[0];

/** The imports that leave a top folder for something that `mayImport` does not grant it. */
export function forbiddenImports(imports, mayImport) {
  const isOurs = ({ target, isPackage }) => !isPackage || topFolderOf(target) === PUBLIC_API;
  const isAllowed = ({ file, target }) => {
    const folder = topFolderOf(file);
    return [`${folder}/`, ...(mayImport[folder] ?? [])].some((start) => target.startsWith(start));
  };
  return imports.filter((each) => isOurs(each) && !isAllowed(each)).map(describeImport);
}

/** The imports that point from a floor of some folder to a higher one. */
export function upwardImports(imports, floors) {
  return Object.entries(floors).flatMap(([folder, order]) => {
    const heightOf = (path) => order.findIndex((floor) => [floor].flat().includes(partOf(folder, path)));
    const pointsUp = ({ file, target, isPackage }) =>
      !isPackage && heightOf(file) >= 0 && heightOf(target) > heightOf(file);
    return imports.filter(pointsUp).map(describeImport);
  });
}

/** Where `floors` does not describe the tree of these files, or lets parts share a floor that may not. */
export function faultsInFloors(files, floors) {
  const nested = partsOfNestedFolders(files);
  const missing = [...nested.keys()].filter((folder) => !floors[folder]).map((folder) => `${folder} has no row`);
  const wrong = Object.entries(floors).flatMap(([folder, order]) =>
    nested.has(folder) ? faultsInRow(folder, order, nested.get(folder)) : `${folder} has no subfolders with source`,
  );
  return [...missing, ...wrong];
}

function faultsInRow(folder, order, parts) {
  const listed = order.flat();
  const sharing = order.filter(Array.isArray).flat();
  const faults = [
    ["has no floor", parts.filter((part) => !listed.includes(part))],
    ["has no source", listed.filter((part) => !parts.includes(part))],
    ["is listed twice", listed.filter((part, index) => listed.indexOf(part) < index)],
    ["may not share a floor", sharing.filter((part) => !PARTS_OF_A_PHASE.includes(part))],
  ];
  return faults.flatMap(([fault, faulty]) => faulty.map((part) => `${folder}: "${part}" ${fault}`));
}

/** For each folder that has subfolders with some of the files: those subfolders, and "." if it has files itself. */
function partsOfNestedFolders(files) {
  const foldersAbove = (file) => Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index));
  const nested = new Set(files.flatMap((file) => foldersAbove(file).slice(0, -1)));
  const partsOf = (folder) => [...new Set(files.flatMap((file) => partOf(folder, file) ?? []))];
  return new Map(Array.from(nested, (folder) => [folder, partsOf(folder)]));
}

/** The subfolder that the path lies in, "." for the folder's own files, and nothing for a path outside it. */
function partOf(folder, path) {
  if (!path.startsWith(`${folder}/`)) return undefined;
  const [first, ...rest] = path.slice(folder.length + 1).split("/");
  return rest.length > 0 ? first : ".";
}
