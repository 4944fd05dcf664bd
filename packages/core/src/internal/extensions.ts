export { boundResource, ENCRYPTION_EXTENSION, resourceOfUrl } from "../extensions/encryption/extension";
export { readPem, writePem } from "../extensions/encryption/pem";
export { decryptWith, encryptWith, importKey } from "../extensions/encryption/rsa";
export { extensionEntry, extensionInfo, IDENTIFIER_EXTENSION, readExtensions } from "../extensions/entries";
