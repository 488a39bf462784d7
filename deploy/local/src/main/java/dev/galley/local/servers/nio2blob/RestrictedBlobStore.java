package dev.galley.local.servers.nio2blob;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.gaul.s3proxy.blobstore.BlobStore;
import org.gaul.s3proxy.blobstore.S3Exceptions;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.model.DeleteObjectRequest;
import software.amazon.awssdk.services.s3.model.GetObjectRequest;
import software.amazon.awssdk.services.s3.model.HeadBucketRequest;
import software.amazon.awssdk.services.s3.model.HeadObjectRequest;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Request;
import software.amazon.awssdk.services.s3.model.ObjectCannedACL;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;

/**
 * Passes on the calls that a policy allows. It is a dynamic proxy so that every other method is refused, including one
 * that a later version of S3Proxy adds.
 */
public final class RestrictedBlobStore implements InvocationHandler {

    /** Decides on an action such as {@code s3:GetObject}. The path is a bucket's name, or that, a slash and a key. */
    public interface Policy {
        boolean allows(String action, String path);
    }

    /** A proxy's class is in the package of its one interface that is not public. */
    private interface InThisPackage {}

    private final BlobStore store;
    private final Policy policy;

    private RestrictedBlobStore(BlobStore store, Policy policy) {
        this.store = store;
        this.policy = policy;
    }

    public static BlobStore of(BlobStore store, Policy policy) {
        return (BlobStore) Proxy.newProxyInstance(
                InThisPackage.class.getClassLoader(),
                new Class<?>[] {BlobStore.class, InThisPackage.class},
                new RestrictedBlobStore(store, policy));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        // A default method does its work through the others, which are checked.
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        if (arguments == null || !allows(arguments[0])) {
            throw S3Exceptions.fromStatusCode(403, "AccessDenied", Map.of(), null);
        }
        try {
            return method.invoke(store, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private boolean allows(Object request) {
        if (request instanceof HeadBucketRequest head) {
            return policy.allows("s3:ListBucket", head.bucket());
        }
        if (request instanceof ListObjectsV2Request list) {
            return policy.allows("s3:ListBucket", list.bucket());
        }
        if (request instanceof HeadObjectRequest head) {
            return policy.allows("s3:GetObject", head.bucket() + "/" + head.key());
        }
        if (request instanceof GetObjectRequest get) {
            return policy.allows("s3:GetObject", get.bucket() + "/" + get.key());
        }
        if (request instanceof PutObjectRequest put) {
            // An ACL could open the object to everyone, which is a right of its own.
            return isPrivate(put) && policy.allows("s3:PutObject", put.bucket() + "/" + put.key());
        }
        return request instanceof DeleteObjectRequest delete
                && policy.allows("s3:DeleteObject", delete.bucket() + "/" + delete.key());
    }

    private static boolean isPrivate(PutObjectRequest put) {
        return put.acl() == null || put.acl() == ObjectCannedACL.PRIVATE;
    }
}
